/*
 * Where a component stands in a navigation. Relies on Vue giving a Suspense a new `pendingId` with
 * each `pendingBranch`, and on an instance noting the id it was created under in `suspenseId`.
 */
import { queuePostFlushCb } from 'vue'
import type { SuspenseBoundary } from 'vue'
import type { FullInstance, Instance } from './instance'
import { useNuxtApp } from '#app/nuxt'
import { hasVapor } from '#build/page-dependencies.mjs'

/** True if the instance is unmounted, or sits in a branch that a pending one will replace. */
export function isLeaving(instance: Instance): boolean {
  const { scope, suspense, suspenseId, parent } = instance as FullInstance
  if (!scope.active) return true
  if (suspense?.pendingBranch && suspenseId !== suspense.pendingId) return true
  return parent ? isLeaving(parent) : false
}

/** True during hydration and in the pending branch of a navigation. Code outside a component counts while hydrating. */
export function isArriving(instance?: Instance): boolean | undefined {
  if (!instance) return useNuxtApp().isHydrating
  return findPendingSuspense(instance) !== null && !isLeaving(instance)
}

/** The nearest Suspense that waits for the instance. */
export function findPendingSuspense(instance: Instance): SuspenseBoundary | null {
  let { suspense } = instance as FullInstance
  while (suspense && !suspense.pendingBranch) suspense = suspense.parent
  return suspense
}

/** The outermost Suspense that waits for the instance. All that has the same one comes on screen together. */
export function findArrival(instance: Instance): SuspenseBoundary | null {
  let suspense = findPendingSuspense(instance)
  while (suspense?.parent?.pendingBranch && isSuspensible(suspense)) suspense = suspense.parent
  return suspense
}

/** True if the one around it waits for the Suspense, as Nuxt's do. A bare attribute gives an empty string. */
export function isSuspensible({ vnode }: SuspenseBoundary): boolean {
  return (vnode.props?.suspensible ?? false) !== false
}

/** Runs `listener` when an instance that is arriving has come on screen. Unlike `onMounted`, this works at any time. */
export function onArrived(instance: Instance, listener: () => void): void {
  findPendingSuspense(instance)?.effects.push(listener)
}

/** Runs `listener` when the Suspense has resolved, before the `onMounted` hooks of all that is in it. */
export function beforeMountedHooks(suspense: SuspenseBoundary, listener: () => void): void {
  suspense.effects.unshift(listener)
}

/** Only with Vapor, where a walk counts what a Suspense waits for. */
export const keptPending = /* @__PURE__ */ new Set<{ suspense: SuspenseBoundary, pendingId: number }>()

/** Keeps the Suspense pending, as one more async setup would, until the returned function is called. */
export function keepPending(suspense: SuspenseBoundary | null): () => void {
  if (!suspense) return () => {}
  const { pendingId } = suspense
  const kept = hasVapor && { suspense, pendingId }
  if (kept) keptPending.add(kept)
  suspense.deps++
  return () => {
    if (kept) keptPending.delete(kept)
    const isStillPending = suspense.pendingId === pendingId && !suspense.isUnmounted
    if (isStillPending && --suspense.deps === 0) suspense.resolve()
  }
}

const releasing = /* @__PURE__ */ new WeakSet<SuspenseBoundary>()

/** Before Vue 3.5.45, and in 3.6.0-rc.9, a Suspense goes on waiting for one inside it that is unmounted before it has ever resolved. */
export function releaseParentOnUnmount(suspense: SuspenseBoundary): void {
  const { parent, unmount } = suspense
  // A mended Vue lowers the parent's count in this function. The version cannot tell, as 3.6 gets the mends of 3.5 later.
  const isMended = String(unmount).includes('.deps')
  // A child route may be held for its layout and for its parent route.
  if (isMended || !parent || releasing.has(suspense)) return
  releasing.add(suspense)
  // This takes the place of Vue's own count.
  const release = keepPending(parent)
  parent.deps--
  suspense.unmount = (...args) => {
    if (suspense.isInFallback || suspense.isHydrating) queuePostFlushCb(release)
    unmount(...args)
  }
}
