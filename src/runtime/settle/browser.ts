import { nextTick, onBeforeUnmount } from 'vue'
import type { Instance } from '../internals/instance'
import { findAsyncSetups } from '../internals/tree'

/**
 * "All else has settled" in the browser: no async setup is left under `root` but those of `waiting`.
 * It needs no timer, so a background tab does not slow it.
 */
export async function settleTree(root: Instance, waiting: unknown[], isNeeded: () => boolean): Promise<void> {
  // Vue leaves some instances unresolved for good, so each is awaited only once.
  const seen = new Set<Instance>()
  let pending: Array<Promise<unknown>>
  do {
    pending = []
    await nextTick()
    findAsyncSetups(root.subTree, (instance, setup) => {
      if (waiting.includes(instance) || seen.has(instance)) return
      seen.add(instance)
      pending.push(new Promise<unknown>((resolve) => {
        setup.then(resolve, resolve)
        // The setup of an abandoned page may never end.
        onBeforeUnmount(resolve, instance)
      }))
    })
    await Promise.all(pending)
  } while (pending.length && isNeeded())
}
