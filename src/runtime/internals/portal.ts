/*
 * A vnode that renders its child in another element. It has the interface that Vue's renderer has with
 * `<Teleport>`. Vue's own will not do for outlets:
 * - In a pending Suspense it mounts nothing, so the page would neither wait for its content nor have its refs.
 * - It removes the content on unmount, while the page may still be fading out.
 */
import { createVNode } from 'vue'
import type { VNode, VNodeTypes } from 'vue'
import type { Instance } from './instance'

export interface Portal {
  /** Holds the portal's nodes and no others. */
  container: Element
  /** Set once Vue has patched the child. It also tells a `<Suspense>` in there of its new container. */
  move?: (to: Element) => void
}

type PortalVNode = VNode<Node> & { props: { portal: Portal }, children: [VNode?] }

interface Renderer {
  p: (old: VNode | undefined, next: VNode, container: Element, anchor: null, ...context: unknown[]) => void
  m: (vnode: VNode, container: Element, anchor: null, type: number, parent: unknown) => void
  um: (vnode: VNode, parent: unknown, suspense: unknown) => void
}

// Vue's `MoveType.REORDER`, which starts no transition.
const REORDER = 2

const PortalType = {
  __isTeleport: true,
  process(old: PortalVNode | null, vnode: PortalVNode, container: Element, anchor: Node | null, parent: unknown, suspense: unknown, namespace: unknown, scopeIds: unknown, _: unknown, { p, m }: Renderer): void {
    const { props: { portal }, children: [child] } = vnode
    vnode.el = old?.el ?? container.insertBefore(document.createComment(''), anchor)
    if (!child) return
    p(old?.children[0], child, portal.container, null, parent, suspense, namespace, scopeIds)
    portal.move = to => m(child, to, null, REORDER, parent)
  },
  hydrate(node: Node, vnode: PortalVNode, parent: unknown, suspense: unknown, scopeIds: unknown, _: unknown, { m }: Renderer, hydrateChildren: (...args: unknown[]) => void): Node | null {
    const { props: { portal }, children: [child] } = vnode
    hydrateChildren(portal.container.firstChild, vnode, portal.container, parent, suspense, scopeIds)
    if (child) portal.move = to => m(child, to, null, REORDER, parent)
    return node.nextSibling
  },
  move: ({ el }: { el: Node }, container: Element, anchor: Node | null): Node => container.insertBefore(el, anchor),
  // The nodes stay where they are, inert, until they are moved out.
  remove({ props: { portal }, children: [child] }: PortalVNode, parent: unknown, suspense: unknown, { um }: Renderer): void {
    if (child) um(child, parent, suspense)
    portal.move = undefined
  },
}

export function createPortalVNode(portal: Portal, children: VNode[]): VNode {
  return createVNode(PortalType as unknown as VNodeTypes, { portal }, children)
}

export function movePortal(portal: Portal, to: Element): void {
  if (portal.container === to) return
  if (portal.move) portal.move(to)
  else to.append(...portal.container.childNodes)
  portal.container = to
}

/** In setup: the server's node that the component is about to hydrate, if it is. */
export function hydrationNodeOf<Kind extends Node>({ vnode }: Instance): Partial<Kind> | null {
  return vnode.el as Partial<Kind> | null
}
