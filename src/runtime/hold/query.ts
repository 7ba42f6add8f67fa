/*
 * A prerendered page that is opened with a query or a hash hydrates on the bare path, and Nuxt restores the rest once the page has
 * resolved. The slots render just after that, so the restoring waits for them. It is a navigation, and cancels any that is under way,
 * so it waits for one timer tick at most: a slot that can render at all does so in microtasks.
 */
import { findAncestor, findInstance } from '../internals/component/instance'
import type { Instance } from '../internals/component/instance'
import { pendingSetupOf } from '../internals/component/setup'
import { currentPath, blockFinishListeners, isRouteDeferred, onNavigationStart, swapRestoring } from '../internals/nuxt/route'

/** The slots that the query is held for. */
export const slotsBeforeQuery = /* @__PURE__ */ new WeakSet<Instance>()

/** Returns the function that ends the hold. */
export function startQueryHold(): () => void {
  /** The path that the query belongs to. */
  let path = currentPath()
  let hasPageResolved = false
  const restore = swapRestoring(onPageResolved) as () => void
  // Its listeners, such as those that count views, expect the query.
  const letPageFinish = blockFinishListeners()

  // Restoring would cancel a redirect that a slot's content awaits, as a check for a session does.
  let findRedirect: (() => Promise<unknown> | null) | undefined
  let awaited: Promise<unknown> | undefined
  const stopFollowing = onNavigationStart((outcome) => {
    const caller = findInstance()
    if (caller && findAncestor(caller, slot => slotsBeforeQuery.has(slot))) findRedirect = () => whileInSetup(caller, outcome)
    // A later navigation takes the place of the redirect, whose middleware may never end.
    if (awaited) endAfter(outcome)
  })

  function onPageResolved(): void {
    // Nuxt restores after the page's own redirect too, and apps rely on that.
    if (!hasPageResolved && !awaited) path = currentPath()
    hasPageResolved = true
    setTimeout(endAfterRedirect)
  }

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

  /** It may run again, and then does nothing. */
  function end(): void {
    stopFollowing()
    letPageFinish()
    if (!isRouteDeferred()) return
    // Restoring would take the visitor back from another page. Nuxt's own function does nothing while none is set.
    const hasLeft = (hasPageResolved || awaited) && currentPath() !== path
    swapRestoring(hasLeft ? undefined : restore)
    // A page that is still loading has Nuxt restore its route as usual.
    if (hasPageResolved) restore()
  }
  return endAfterRedirect
}

/** Ends with the navigation, or with the setup of its `caller`, which has then not awaited it. Nothing once that setup is over. */
function whileInSetup(caller: Instance, navigation: Promise<unknown>): Promise<unknown> | null {
  const setup = pendingSetupOf(caller)
  return setup && Promise.race([navigation, setup])
}
