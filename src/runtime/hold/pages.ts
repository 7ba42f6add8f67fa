/*
 * Nuxt announces a page when the page's own Suspense resolves. A slot that starts after the page still holds the layout's or the
 * parent route's Suspense then, so the old page would be on screen. The pages are therefore held.
 */
import { nextTick } from 'vue'
import type { SuspenseBoundary } from 'vue'
import type { Instance } from '../internals/component/instance'
import { pageKeyOf, shownRoute, syncRoute } from '../internals/nuxt/route'
import { beforeMountedHooks, findPendingSuspense, isSuspensible } from '../internals/component/suspense'
import { visitChildren } from '../internals/component/tree'
import { findPending } from '../settle/browser'
import { holdPage } from './held-page'
import { useRouter } from '#app/composables/router'
import { useNuxtApp } from '#app/nuxt'

/** Holds each page that loads in the pending branch of `suspense`, until that is abandoned or the returned function is called. */
export function startPageHold(suspense: SuspenseBoundary): () => void {
  const { pendingId } = suspense
  const router = useRouter()
  const shownKey = pageKeyOf(shownRoute())
  /** By the `pendingId` of each page's Suspense. A parent route comes first, and so resolves with its child. */
  const releases = new Map<number, () => void>()
  let hasEnded = false

  function update(): void {
    if (hasEnded) return
    const isAbandoned = suspense.pendingId !== pendingId || suspense.isUnmounted
    if (!isAbandoned) return visitChildren(suspense.pendingBranch, child => findPending(child).forEach(addPageAround))

    // A page that has given up waiting has moved the app's route. No `page:finish` moves it back to a page that never left the screen.
    if (releases.size && pageKeyOf(router.currentRoute.value) === shownKey) syncRoute()
    end()
  }

  function addPageAround(loading: Instance): void {
    const page = findPendingSuspense(loading)
    const isPage = page && page !== suspense && isSuspensible(page)
    if (!isPage || releases.has(page.pendingId)) return
    // A layout that hydrates is on screen, so a new page in it need not wait.
    if (suspense.isHydrating && !page.isHydrating) return
    // Nuxt would move the app's route only after the slots' `onMounted` hooks.
    if (!releases.size) beforeMountedHooks(suspense, () => syncRoute())
    releases.set(page.pendingId, holdPage(page, suspense))
  }

  function end(): void {
    hasEnded = true
    for (const stop of [stopFollowingHooks, stopFollowingRoutes, ...releases.values()]) stop()
  }

  // The page may come after the slot, a child route starts later still, and a navigation may replace either.
  // `beforeEach` hears of `page:start` at once. A listener would come after the app's own, which may be async.
  const lookSoon = (): unknown => nextTick(update)
  const stopFollowingHooks = useNuxtApp().hooks.beforeEach(lookSoon)
  const stopFollowingRoutes = router.afterEach(lookSoon)
  lookSoon()
  return end
}
