/*
 * A prerendered page that is opened with a query or a hash hydrates on the bare path, and Nuxt restores the rest once the page has
 * resolved. A slot that had not hydrated by then would be mounted anew, without what the visitor has typed. So the restoring waits.
 */
import { delayPageFinish, swapRestoring } from '../internals/route'
import { followNavigations } from '../internals/router'
import { startPatience } from './patience'
import { useNuxtApp } from '#app/nuxt'

/** Returns the function that ends the hold. */
export function holdDeferredRoute(): () => void {
  const patience = startPatience(end)
  const restore = swapRestoring(onPageResolved) as () => void
  // Its listeners, such as those that count views, expect the query.
  const letPageFinish = delayPageFinish()
  let unlessNavigated: ReturnType<typeof followNavigations> | undefined
  let hasEnded = false

  /** Without the hold the route would be restored now, so a navigation that starts from here on must win. */
  function onPageResolved(): void {
    patience.onLoaded()
    unlessNavigated ??= followNavigations(() => {
      swapRestoring(undefined)
      letPageFinish()
    })
  }

  function restoreNow(): void {
    // Restoring is a navigation, and would clear the error page.
    if (useNuxtApp().payload.error) return
    swapRestoring(restore)
    restore()
  }

  function end(): void {
    if (hasEnded) return
    hasEnded = true
    patience.stop()
    // A page that is still loading has Nuxt restore its route as usual.
    swapRestoring(unlessNavigated ? undefined : restore)
    unlessNavigated?.(restoreNow)
    letPageFinish()
  }
  return end
}
