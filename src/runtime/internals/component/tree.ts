/*
 * The mounted tree, in the browser. A vnode links to its `component` or `suspense`. An instance with
 * async setup has an `asyncDep`; Vue renders it two microtasks after that settles, and sets `asyncResolved`.
 */
import { Comment } from 'vue'
import type { VNode } from 'vue'
import { awaitsHydration, servedNodesFrom } from '../hydration/served-nodes'
import { isAlive, isKeepAlive, isTransition } from './instance'
import type { Instance } from './instance'
import { appOf } from '../nuxt/app'
import { firstNodeOf, isVapor } from './vapor'
import { hasVapor } from '#build/page-dependencies.mjs'

type MaybeVNode = VNode | null | undefined

/** Calls `visit` for each outermost component under `vnode`, in the order of the template. */
export function visitChildren(vnode: MaybeVNode, visit: (child: Instance) => void): void {
  if (vnode?.component) visit(vnode.component)
  else if (vnode?.suspense) visitChildren(vnode.suspense.pendingBranch || vnode.suspense.activeBranch, visit)
  else if (Array.isArray(vnode?.children)) vnode.children.forEach(child => visitChildren(child as VNode, visit))
}

/** Returns a function that gives the vnode under `root` that has hydrated a node, or else the component vnode that is still going to. */
export function indexServedNodes(root: VNode): (node: Node) => VNode | undefined {
  const hydrated = new Map<unknown, VNode>()
  const awaited = new Map<Node, VNode>()

  function visit(vnode: MaybeVNode): void {
    if (!vnode) return
    const { component, suspense, children } = vnode
    if (component && awaitsHydration(component)) {
      for (const node of servedNodesFrom(component.vnode.el as Node | null)) awaited.set(node, vnode)
      return
    }
    if (component) return visit(component.subTree)
    if (suspense) return visit(suspense.pendingBranch || suspense.activeBranch)
    hydrated.set(vnode.el, vnode)
    if (Array.isArray(children)) children.forEach(child => visit(child as VNode))
  }
  visit(root)

  const findAwaited = (node: Node | null): VNode | undefined => node ? awaited.get(node) ?? findAwaited(node.parentNode) : undefined
  return node => hydrated.get(node) ?? findAwaited(node)
}

/** A component test mounts the app in an element outside the document. */
export function isAttached(node: Node, instance: Instance): boolean {
  // The parent is asked, because `keepHydrating` may have the node itself say that it is connected.
  return node.parentNode?.isConnected || Boolean(instance.appContext.app._container?.contains(node))
}

type NodeTest = (node: Node, instance: Instance) => boolean

/** Ancestors count too: what a `<Teleport>` sends is in the document while its page is not. */
export function isOnScreen(instance: Instance | null, isVisible: NodeTest = isAttached): boolean {
  if (!instance) return true
  return hasVisibleRoot(instance.subTree ?? instance.vnode, instance, isVisible) && isOnScreen(instance.parent, isVisible)
}

function hasVisibleRoot(vnode: MaybeVNode, instance: Instance, isVisible: NodeTest): boolean {
  const { component, suspense, el } = vnode ?? {}
  if (hasVapor && isVapor(component ?? instance)) {
    // A Vapor component takes the server's nodes only after its setup.
    const node = firstNodeOf(component ?? instance)
    return node ? isVisible(node, instance) : Boolean(appOf(instance).isHydrating)
  }
  if (component?.subTree) return hasVisibleRoot(component.subTree, instance, isVisible)
  if (!suspense) return Boolean(el) && isVisible(el as Node, instance)

  // Halfway through an out-in transition neither branch is in the document, but the container is.
  const hasVisibleContainer = !suspense.isUnmounted && isVisible(suspense.container as Node, instance)
  return hasVisibleContainer || hasVisibleRoot(suspense.activeBranch ?? suspense.pendingBranch, instance, isVisible)
}

/** True if the component is fading out while a `<Transition>` around it already shows the next one, as in a cross-fade. */
export function isReplaced(instance: Instance): boolean {
  const passed: Instance[] = []
  for (let ancestor: Instance | null = instance; ancestor; ancestor = ancestor.parent) {
    // A `<TransitionGroup>` has no mode, and shows many things at once.
    const showsOne = isTransition(ancestor) && 'mode' in ancestor.props && isAlive(ancestor)
    const shown = showsOne ? shownBy(ancestor.subTree) : undefined
    if (shown?.el && isAttached(shown.el as Node, instance)) {
      // A component that is kept alive leaves without being unmounted.
      const holdsInstance = shown.component ? passed.includes(shown.component) : isAlive(passed.at(-1) ?? instance)
      if (!holdsInstance) return true
    }
    passed.push(ancestor)
  }
  return false
}

/** The element or component in a transition. Nothing for the comment that stands in while there is none. */
function shownBy(vnode: MaybeVNode): MaybeVNode {
  if (vnode?.suspense) return shownBy(vnode.suspense.activeBranch)
  if (vnode?.component && isKeepAlive(vnode.component)) return shownBy(vnode.component.subTree)
  return vnode?.type === Comment ? undefined : vnode
}
