import { nextTick, onBeforeUnmount } from 'vue'
import type { Instance } from '../internals/instance'
import { appOf } from '../internals/nuxt'
import { findAsyncSetups } from '../internals/tree'
import { findBusySuspense } from '../internals/vapor'
import { cutOffRootsOf } from './vapor'
import { hasVapor } from '#build/page-dependencies.mjs'

interface Wait {
  /** Their setups are not waited for. */
  users: Array<Instance | undefined>
  /** Set once there is no need to go on. */
  opening?: unknown
}

/** "All else has settled" in the browser. It needs no timer, so a background tab does not slow it. */
export async function settleTree(root: Instance, wait: Wait): Promise<void> {
  // Vue leaves some instances unresolved for good, so each is awaited only once.
  const seen = new Set<Instance>()
  let pending: Array<Promise<unknown>>

  const note = (instance: Instance, setup: Promise<unknown>): void => {
    if (wait.users.includes(instance) || seen.has(instance)) return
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
    findAsyncSetups(root.subTree, note)
    if (hasVapor) {
      for (const { subTree } of cutOffRootsOf(appOf(root))) findAsyncSetups(subTree, note)
      const busy = !pending.length && findBusySuspense(wait.users)
      if (busy) pending.push(busy)
    }
    await Promise.all(pending)
  } while (pending.length && !wait.opening)
}
