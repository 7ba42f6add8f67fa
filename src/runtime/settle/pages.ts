/*
 * Nuxt announces a page when the page's own Suspense resolves. A slot that starts after the page still holds the layout's or the
 * parent route's Suspense then, so the old page would be on screen. The pages therefore wait until such slots have settled.
 */
import { nextTick } from 'vue'
import type { SuspenseBoundary } from 'vue'
import { problems, warnBrieflyOfTimeout } from '../diagnostics/catalogue'
import { afterSetup, hydrationNodeOf } from '../internals/hydration'
import type { Instance } from '../internals/instance'
import { provideArrivingRoute } from '../internals/route'
import { findPendingSuspense, holdSuspense, isSuspensible } from '../internals/suspense'
import { visitChildren } from '../internals/tree'
import { findPending, findPendingInside } from './browser'
import { useRouter } from '#app/composables/router'
import { useNuxtApp } from '#app/nuxt'
import { timeout } from '#build/page-dependencies.mjs'

/** Makes the pages wait for a component, and for the async components that it renders. */
type WaitFor = (instance: Instance) => void

/** By the `pendingId` of the Suspense that has the slots, until its pages are released. */
const holds = /* @__PURE__ */ new Map<number, WaitFor>()

/** In the setup of a slot that waits. */
export function holdPages(slot: Instance): void {
  // A page that hydrates is on screen already.
  if (hydrationNodeOf(slot)) return
  const suspense = findPendingSuspense(slot) as SuspenseBoundary
  const waitFor = holds.get(suspense.pendingId) ?? startHold(suspense)
  waitFor(slot)
  provideArrivingRoute(slot)
}

function startHold(suspense: SuspenseBoundary): WaitFor {
  const { pendingId } = suspense
  /** By the `pendingId` of each Suspense that is held. A parent route comes first, and so resolves with its child. */
  const releases = new Map<number, () => void>()
  let unsettled = 0
  let hasEnded = false
  let timer: ReturnType<typeof setTimeout> | undefined

  function waitFor(instance: Instance): void {
    unsettled++
    afterSetup(instance, () => {
      // Until a slot renders, the gate's timeout or the outlets' counts.
      if (timeout && !hasEnded) timer ??= setTimeout(onTimeout, timeout)
      findPendingInside(instance).filter(inner => findPendingSuspense(inner) === suspense).forEach(waitFor)
      if (--unsettled === 0) end()
    })
  }

  function holdLoadingPages(): void {
    const isAbandoned = suspense.pendingId !== pendingId || suspense.isUnmounted
    if (isAbandoned) end()
    // Nothing would release what is held after the end.
    if (!hasEnded) visitChildren(suspense.pendingBranch, child => findPending(child).forEach(holdAround))
  }

  function holdAround(loading: Instance): void {
    const own = findPendingSuspense(loading)
    const isPage = own && own !== suspense && isSuspensible(own)
    if (isPage && !releases.has(own.pendingId)) releases.set(own.pendingId, holdSuspense(loading))
  }

  function end(): void {
    if (hasEnded) return
    hasEnded = true
    holds.delete(pendingId)
    clearTimeout(timer)
    for (const stop of [stopFollowingHooks, stopFollowingRoutes, ...releases.values()]) stop()
  }

  /** A slot's content may itself be waiting for `page:finish`. */
  function onTimeout(): void {
    if (releases.size && !suspense.isUnmounted) warnOfTimeout()
    end()
  }

  // The page may come after the slot, a child route starts later still, and a navigation may replace either.
  // `beforeEach` hears of `page:start` at once. A listener would come after the app's own, which may be async.
  const lookSoon = (): unknown => nextTick(holdLoadingPages)
  const stopFollowingHooks = useNuxtApp().hooks.beforeEach(lookSoon)
  const stopFollowingRoutes = useRouter().afterEach(lookSoon)
  lookSoon()
  holds.set(pendingId, waitFor)
  return waitFor
}

function warnOfTimeout(): void {
  if (import.meta.dev) problems.NPD_CONTENT_TIMEOUT({ timeout, path: location.pathname })
  else warnBrieflyOfTimeout('NPD_CONTENT_TIMEOUT')
}
