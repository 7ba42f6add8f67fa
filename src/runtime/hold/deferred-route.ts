/*
 * A prerendered page that is opened with a query or a hash hydrates on the bare path, and Nuxt restores the rest once the page has
 * resolved. The slots render just after that, so the restoring waits for them. Only briefly: until then the address has no query.
 */
import { currentPath, delayPageFinish, isRouteDeferred, swapRestoring } from '../internals/nuxt/route'
import { QUERY_PATIENCE } from './patience'

/** Returns the function that ends the hold. */
export function startQueryHold(): () => void {
  const path = currentPath()
  /** Set once the page has resolved. */
  let timer: ReturnType<typeof setTimeout> | undefined
  const restore = swapRestoring(() => timer ??= setTimeout(end, QUERY_PATIENCE)) as () => void
  // Its listeners, such as those that count views, expect the query.
  const letPageFinish = delayPageFinish()

  function end(): void {
    clearTimeout(timer)
    letPageFinish()
    if (!isRouteDeferred()) return
    // Restoring would take the visitor back from another page. Nuxt's own function does nothing while none is set.
    swapRestoring(currentPath() === path ? restore : undefined)
    // A page that is still loading has Nuxt restore its route as usual.
    if (timer) restore()
  }
  return end
}
