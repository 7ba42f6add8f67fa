// How the browser sees that all else has settled: a walk of the component tree. It needs no timer, so a background tab does not slow it.
import { nextTick, onBeforeUnmount } from 'vue'
import type { SuspenseBoundary } from 'vue'
import { perApp } from '../app-state'
import { afterSetup, pendingSetupOf } from '../internals/component/setup'
import { findInstance } from '../internals/component/instance'
import type { Instance } from '../internals/component/instance'
import { onDeferHydration } from '../internals/nuxt/app'
import { findPendingSuspense } from '../internals/component/suspense'
import { visitChildren } from '../internals/component/tree'
import { findBusySuspense, isCutOff } from '../internals/component/vapor'
import { createSignal } from '../signal'
import { useRouter } from '#app/composables/router'
import { useNuxtApp } from '#app/nuxt'
import type { NuxtApp } from '#app/nuxt'
import { hasVapor } from '#build/page-dependencies.mjs'

/** The components that wait until all else has settled, as an outlet does. No walk waits for them. */
export const waitingLast = /* @__PURE__ */ new Set<Instance>()

/** Each `<NuxtPage>` that hydrates inside a Vapor layout. */
const cutOffRootsOf = /* @__PURE__ */ perApp((): Instance[] => [])

/** The components from `instance` down whose async setup is running. */
export function findPending(instance: Instance, found: Instance[] = []): Instance[] {
  if (!pendingSetupOf(instance)) visitChildren(instance.subTree, child => findPending(child, found))
  else if (!waitingLast.has(instance)) found.push(instance)
  return found
}

/** The same, but never `instance` itself. Vue leaves one that is abandoned pending for good. */
export function findPendingInside(instance: Instance): Instance[] {
  return findPending(instance).filter(pending => pending !== instance)
}

/**
 * Runs `listener` after Vue has rendered each of the `pending` components, and each async one that those hold, to any depth.
 * With a `suspense`, only those that it waits for count.
 */
export function afterEachSetup(pending: Instance[], suspense: SuspenseBoundary | null, listener: (isLast: boolean) => void): void {
  let running = 0
  function follow(instance: Instance): void {
    if (suspense && findPendingSuspense(instance) !== suspense) return
    running++
    afterSetup(instance, () => {
      findPendingInside(instance).forEach(follow)
      listener(--running === 0)
    })
  }
  pending.forEach(follow)
}

interface Limits {
  /** The components that wait for this walk. */
  waiting?: Array<Instance | undefined>
  /** False for a setup that the walk need not await. */
  isAwaited?: (instance: Instance) => boolean
  /** The walk ends early once this is false. */
  isNeeded?: () => boolean
}

/** Resolves when no async setup under `root` is running. */
export async function settleTree(root: Instance, { waiting = [], isAwaited, isNeeded }: Limits = {}): Promise<void> {
  // Vue leaves some instances unresolved for good, so each is awaited only once.
  const seen = new Set<Instance>()
  const isDue = (instance: Instance): boolean => !seen.has(instance) && !waiting.includes(instance) && isAwaited?.(instance) !== false
  let running: Array<Promise<unknown>>

  async function untilSettled(instance: Instance): Promise<void> {
    await new Promise((resolve) => {
      pendingSetupOf(instance)?.then(resolve, resolve)
      // The setup of an abandoned page may never end.
      onBeforeUnmount(resolve, instance)
    })
    seen.add(instance)
  }

  do {
    await nextTick()
    const pending = findPending(root)
    if (hasVapor) cutOffRootsOf(useNuxtApp()).forEach(cutOffRoot => findPending(cutOffRoot, pending))
    running = pending.filter(isDue).map(untilSettled)

    const busySuspense = hasVapor && !running.length && findBusySuspense([...waiting, ...waitingLast])
    if (busySuspense) running.push(busySuspense)

    // A page that is abandoned while it hydrates stays mounted until the next is there, and that one may be waiting for this walk.
    const [navigated, signalNavigated] = createSignal<unknown>()
    const stopListening = useRouter().afterEach(signalNavigated)
    await Promise.race([Promise.all(running), navigated])
    stopListening()
  } while (running.length && isNeeded?.() !== false)
}

/** Notes each `<NuxtPage>` that hydrates inside a Vapor layout. Neither the tree nor a Suspense leads the walk to it. */
export function followCutOffRoots(nuxtApp: NuxtApp): void {
  onDeferHydration(nuxtApp, () => {
    const instance = findInstance()
    if (instance && isCutOff(instance)) cutOffRootsOf(nuxtApp).push(instance)
  })
}
