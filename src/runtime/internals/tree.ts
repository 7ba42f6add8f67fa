/*
 * The mounted tree, in the browser. A vnode links to its `component` or `suspense`. An instance with
 * async setup has an `asyncDep`; Vue renders it two microtasks after that settles, and sets `asyncResolved`.
 */
import type { VNode } from 'vue'
import type { FullInstance, Instance } from './instance'
import { appOf } from './nuxt'
import { firstNodeOf, isVapor } from './vapor'
import { hasVapor } from '#build/page-dependencies.mjs'

/** Calls `found` for each component under `vnode` that Vue has not rendered yet because its setup is async. */
export function findAsyncSetups(vnode: VNode | null | undefined, found: (instance: Instance, setup: Promise<unknown>) => void): void {
  const instance = vnode?.component as FullInstance | null | undefined
  if (instance?.asyncDep && !instance.asyncResolved) found(instance, instance.asyncDep)
  else if (instance) findAsyncSetups(instance.subTree, found)
  else if (vnode?.suspense) findAsyncSetups(vnode.suspense.pendingBranch || vnode.suspense.activeBranch, found)
  else if (Array.isArray(vnode?.children)) (vnode.children as VNode[]).forEach(child => findAsyncSetups(child, found))
}

/** Ancestors count too: teleported content is in the document while its page is not. */
export function isOnScreen(instance: Instance | null): boolean {
  return !instance || (isInDocument(instance.subTree ?? instance.vnode, instance) && isOnScreen(instance.parent))
}

function isInDocument(vnode: VNode | null, instance: Instance): boolean {
  // Component tests mount the app in an element outside the document.
  const isAttached = (node?: unknown): boolean => !!node && ((node as Node).isConnected || !!instance.appContext.app._container?.contains(node))
  const { component, suspense } = vnode ?? {}
  if (hasVapor && isVapor(component ?? instance)) {
    // It takes the server's nodes only after its setup.
    const node = firstNodeOf(component ?? instance)
    return node ? isAttached(node) : !!appOf(instance).isHydrating
  }
  if (component?.subTree) return isInDocument(component.subTree, instance)
  // Halfway through an out-in transition neither branch tells, but the container does.
  if (suspense) return (!suspense.isUnmounted && isAttached(suspense.container)) || isInDocument(suspense.activeBranch ?? suspense.pendingBranch, instance)
  return isAttached(vnode?.el)
}
