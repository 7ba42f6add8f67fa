/*
 * Where a component stands in a navigation. Relies on Vue giving a Suspense a new `pendingId` with
 * each `pendingBranch`, and on an instance noting the id it was created under in `suspenseId`.
 */
import type { FullInstance, Instance } from './instance'
import { useNuxtApp } from '#app/nuxt'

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
  let { suspense } = instance as FullInstance
  while (suspense && !suspense.pendingBranch) suspense = suspense.parent
  return suspense ? !isLeaving(instance) : false
}
