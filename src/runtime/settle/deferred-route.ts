/*
 * A prerendered page that is opened with a query or a hash hydrates on the bare path, and Nuxt restores the rest once the page has
 * resolved. A slot that had not hydrated by then would be mounted anew, without what the visitor has typed. So the restoring waits.
 */
import { swapRestoring } from '../internals/route'
import { followNavigations } from '../internals/router'
import { startPatience } from './patience'

/** Returns the function that ends the hold. */
export function holdDeferredRoute(): () => void {
  const patience = startPatience(end)
  const restore = swapRestoring(onPageResolved) as () => void
  let unlessNavigated: ReturnType<typeof followNavigations> | undefined
  let hasEnded = false

  /** Without the hold the route would be restored now, so a navigation that starts from here on must win. */
  function onPageResolved(): void {
    patience.onLoaded()
    unlessNavigated ??= followNavigations(() => swapRestoring(undefined))
  }

  function end(): void {
    if (hasEnded) return
    hasEnded = true
    patience.stop()
    // A page that is still loading has Nuxt restore its route as usual.
    swapRestoring(unlessNavigated ? undefined : restore)
    unlessNavigated?.(() => {
      swapRestoring(restore)
      restore()
    })
  }
  return end
}
