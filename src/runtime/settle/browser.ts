import { nextTick, onBeforeUnmount } from 'vue'
import type { Instance } from '../internals/instance'
import { appOf } from '../internals/nuxt'
import { findAsyncSetups } from '../internals/tree'
import { findBusySuspense } from '../internals/vapor'
import { cutOffRootsOf } from './vapor'
import { hasVapor } from '#build/page-dependencies.mjs'

/**
 * "All else has settled" in the browser: no async setup is left under `root` but those of `waiting`.
 * It needs no timer, so a background tab does not slow it.
 */
export async function settleTree(root: Instance, waiting: Array<Instance | undefined>, isNeeded: () => boolean): Promise<void> {
  // Vue leaves some instances unresolved for good, so each is awaited only once.
  const seen = new Set<Instance>()
  let pending: Array<Promise<unknown>>

  function note(instance: Instance, setup: Promise<unknown>): void {
    if (waiting.includes(instance) || seen.has(instance)) return
    seen.add(instance)
    pending.push(new Promise<unknown>((resolve) => {
      setup.then(resolve, resolve)
      // The setup of an abandoned page may never end.
      onBeforeUnmount(resolve, instance)
    }))
  }

  do {
    pending = []
    await nextTick()
    for (const { subTree } of hasVapor ? [root, ...cutOffRootsOf(appOf(root))] : [root]) findAsyncSetups(subTree, note)
    const busy = hasVapor && !pending.length && findBusySuspense(waiting)
    if (busy) pending.push(busy)
    await Promise.all(pending)
  } while (pending.length && isNeeded())
}
