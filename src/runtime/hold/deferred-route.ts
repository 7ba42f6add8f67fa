/*
 * A prerendered page that is opened with a query or a hash hydrates on the bare path, and Nuxt restores the rest once the page has
 * resolved. The slots render just after that, so the restoring waits for them. Only briefly: until then the address has no query.
 */
import { findAncestor, findInstance } from '../internals/component/instance'
import type { Instance } from '../internals/component/instance'
import { pendingSetupOf } from '../internals/hydration/served-nodes'
import { currentPath, delayPageFinish, isRouteDeferred, onNavigationStart, swapRestoring } from '../internals/nuxt/route'
import { QUERY_PATIENCE } from './patience'

/** The slots that the query is held for. */
export const slotsBeforeQuery = /* @__PURE__ */ new WeakSet<Instance>()

/** Returns the function that ends the hold. */
export function startQueryHold(): () => void {
  const path = currentPath()
  /** Set once the page has resolved. */
  let timer: ReturnType<typeof setTimeout> | undefined
  const restore = swapRestoring(() => timer ??= setTimeout(endAfterRedirect, QUERY_PATIENCE)) as () => void
  // Its listeners, such as those that count views, expect the query.
  const letPageFinish = delayPageFinish()

  // Restoring is a navigation. It would cancel a redirect that a slot's content awaits, as a check for a session does.
  let findRedirect: (() => Promise<unknown> | null) | undefined
  let awaited: Promise<unknown> | undefined
  const stopFollowing = onNavigationStart((outcome) => {
    const caller = findInstance()
    if (caller && findAncestor(caller, slot => slotsBeforeQuery.has(slot))) findRedirect = () => pendingSetupOf(caller) && outcome
    // A later navigation takes the place of the redirect, whose middleware may never end.
    if (awaited) endAfter(outcome)
  })

  function endAfter(navigation: Promise<unknown>): void {
    awaited = navigation
    // On another path there is nothing to restore, though content that has mounted anew may redirect again.
    const onOver = (): unknown => (awaited === navigation || currentPath() !== path) && end()
    navigation.then(onOver, onOver)
  }

  function endAfterRedirect(): void {
    const redirect = awaited ?? findRedirect?.()
    if (redirect) endAfter(redirect)
    else end()
  }

  function end(): void {
    clearTimeout(timer)
    stopFollowing()
    letPageFinish()
    if (!isRouteDeferred()) return
    // Restoring would take the visitor back from another page. Nuxt's own function does nothing while none is set.
    swapRestoring(currentPath() === path ? restore : undefined)
    // A page that is still loading has Nuxt restore its route as usual.
    if (timer) restore()
  }
  return endAfterRedirect
}
