/*
 * "All else has settled" in the browser. Relies on these internals:
 * - A mounted vnode links to its `component` or `suspense`.
 * - An instance with async setup has an `asyncDep`. Vue renders it two microtasks after that settles,
 *   and sets `asyncResolved`.
 * It needs no timer, so a background tab does not slow it.
 */
import { nextTick, onBeforeUnmount } from 'vue'
import type { VNode } from 'vue'
import type { Gate } from '../gate'
import type { Instance } from '../types'

/** Resolves when no async setup is left in the app but those that wait for `gate`. */
export async function settleTree({ root }: Instance, gate: Gate): Promise<void> {
  // Vue leaves some instances unresolved for good, so each is awaited only once.
  const seen = new Set<Instance>()
  let pending: Array<Promise<unknown>>

  const visit = (vnode?: VNode | null): void => {
    const instance = vnode?.component as Instance | null | undefined
    if (instance?.asyncDep && !instance.asyncResolved && !gate.users!.includes(instance) && !seen.has(instance)) {
      seen.add(instance)
      pending.push(new Promise<unknown>((resolve) => {
        instance.asyncDep!.then(resolve, resolve)
        // The setup of an abandoned page may never end.
        onBeforeUnmount(resolve, instance)
      }))
    }
    else if (instance) visit(instance.subTree)
    else if (vnode?.suspense) visit(vnode.suspense.pendingBranch || vnode.suspense.activeBranch)
    else if (Array.isArray(vnode?.children)) (vnode.children as VNode[]).forEach(visit)
  }

  do {
    pending = []
    await nextTick()
    visit(root.subTree)
    await Promise.all(pending)
  } while (pending.length && !gate.opening)
}
