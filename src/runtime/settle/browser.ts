// How the browser sees that all else has settled: a walk of the component tree. It needs no timer, so a background tab does not slow it.
import { nextTick, onBeforeUnmount } from 'vue'
import { stateOf } from '../app-state'
import { findInstance } from '../internals/instance'
import type { Instance } from '../internals/instance'
import { appOf, onDeferHydration } from '../internals/nuxt'
import { pendingSetupOf, visitChildren } from '../internals/tree'
import { findBusySuspense, isCutOff } from '../internals/vapor'
import type { NuxtApp } from '#app/nuxt'
import { hasVapor } from '#build/page-dependencies.mjs'

/** Resolves when no async setup under `root` is running but those of the `ignored` components, or once `isNeeded` is false. */
export async function settleTree(root: Instance, ignored: Array<Instance | undefined>, isNeeded: () => boolean): Promise<void> {
  // Vue leaves some instances unresolved for good, so each is awaited only once.
  const seen = new Set<Instance>()
  let running: Array<Promise<unknown>>

  function visit(instance: Instance): void {
    const setup = pendingSetupOf(instance)
    if (!setup) return visitChildren(instance.subTree, visit)
    if (ignored.includes(instance) || seen.has(instance)) return
    seen.add(instance)
    running.push(new Promise<unknown>((resolve) => {
      setup.then(resolve, resolve)
      // The setup of an abandoned page may never end.
      onBeforeUnmount(resolve, instance)
    }))
  }

  do {
    running = []
    await nextTick()
    visit(root)
    if (hasVapor) {
      stateOf(appOf(root)).cutOffRoots?.forEach(visit)
      const busySuspense = !running.length && findBusySuspense(ignored)
      if (busySuspense) running.push(busySuspense)
    }
    await Promise.all(running)
  } while (running.length && isNeeded())
}

/** Notes each `<NuxtPage>` that hydrates inside a Vapor layout. Neither the tree nor a Suspense leads the walk to it. */
export function followCutOffRoots(nuxtApp: NuxtApp): void {
  const cutOffRoots: Instance[] = []
  stateOf(nuxtApp).cutOffRoots = cutOffRoots
  onDeferHydration(nuxtApp, () => {
    const instance = findInstance()
    if (instance && isCutOff(instance)) cutOffRoots.push(instance)
  })
}
