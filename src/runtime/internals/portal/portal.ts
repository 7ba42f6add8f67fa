/*
 * Two vnodes with the interface that Vue's renderer has with `<Teleport>`: see vuejs/core, components/Teleport.ts.
 * A portal renders its children in a range elsewhere. A host is a place that such ranges are put in.
 * Vue's own `<Teleport>` will not do:
 * - In a pending Suspense it mounts nothing, so the page would neither wait for its content nor have its refs.
 * - It removes the content on unmount, while the page may still be fading out.
 */
import { createVNode, Fragment, queuePostFlushCb } from 'vue'
import type { ElementNamespace, SuspenseBoundary, VNode, VNodeTypes } from 'vue'
import { authorOf, isAlive } from '../component/instance'
import type { Instance } from '../component/instance'
import { searchParkedToo } from './parked'
import type { NodeOperations } from './parked'
import { moveListeners, moveRange, namespaceIn, nodesOf } from './range'
import type { NodeRange } from './range'
import { normalise } from '../component/slot'

export interface Portal extends NodeRange {
  /** That of the children. When it changes they are mounted anew. */
  namespace?: ElementNamespace
  /** The children, as they are mounted. */
  fragment?: VNode
  /** Set when Vue has removed the children. One with a leave transition stays a little longer. */
  isRemoved?: boolean
}

interface PortalProps {
  portal: Portal
  /** The children. */
  fragment: VNode
  /** The range has the server's nodes of the children. */
  isServed: boolean
  /** Runs before the children are patched, with the namespace of the portal's own place. */
  prepare: (namespace: ElementNamespace) => void
  /** Runs when the portal has mounted, before any hook or transition of the children. And when it has been removed. */
  sync: () => void
  /** Looks for an element in the ranges that are out of the document. */
  findParked: NodeOperations['querySelector']
}

interface HostProps {
  /** Gets the host's two anchors. */
  host: Partial<NodeRange>
  /** Runs on each render. */
  patch: () => void
  /** Gives the last of the server's nodes before the end anchor. `start` is the first. */
  hydrate: (start: ChildNode) => ChildNode
  /** Runs on unmount. `isRemoved` is false where an ancestor is going to take the nodes along. */
  unmount: (isRemoved: boolean) => void
}

interface Anchored<Props> extends Omit<VNode, 'props' | 'el' | 'anchor'> {
  props: Props
  el: ChildNode
  anchor: ChildNode
}

type PortalVNode = Anchored<PortalProps>
type HostVNode = Anchored<HostProps>
type Suspense = SuspenseBoundary | null

interface Renderer {
  /** Patch. */
  p: (old: VNode | null, next: VNode, container: Node | null, anchor: Node, ...context: unknown[]) => void
  /** Unmount. */
  um: (vnode: VNode, parent: Instance, suspense: Suspense, doRemove: boolean) => void
  o: NodeOperations
}

type HydrateChildren = (first: Node | null, vnode: object, container: Node | null, ...context: unknown[]) => void

/** Gives the vnode its own two nodes, which mark its place for the renderer. */
function keepAnchors(old: Anchored<unknown> | null, vnode: Anchored<unknown>, container: Node, before: Node | null): void {
  vnode.el = old?.el ?? container.insertBefore(document.createComment(''), before)
  vnode.anchor = old?.anchor ?? container.insertBefore(document.createTextNode(''), before)
}

function moveWithAnchors({ el, anchor }: Anchored<unknown>, container: Node, before: Node | null): void {
  moveRange({ start: el, end: anchor }, container, before)
}

/** The server's `]` after a range, or else a new node. */
function findAnchorAfter(last: ChildNode, isFragment: boolean): ChildNode {
  if (!isFragment) last.after('')
  return last.nextSibling as ChildNode
}

const PortalType = {
  __isTeleport: true,

  process(
    old: PortalVNode | null, vnode: PortalVNode, container: Node, before: Node | null,
    teleport: Instance, suspense: Suspense, namespace: ElementNamespace, scopeIds: unknown, _: unknown, renderer: Renderer,
  ): void {
    keepAnchors(old, vnode, container, before)
    if (!old) empty(vnode.props.portal)
    vnode.props.prepare(namespace)
    patchChildren(vnode.props, teleport, suspense, scopeIds, renderer)
  },

  hydrate(
    node: ChildNode, vnode: PortalVNode, teleport: Instance, suspense: Suspense,
    scopeIds: unknown, _: unknown, renderer: Renderer, hydrateChildren: HydrateChildren,
  ): Node | null {
    const { portal, isServed, findParked } = vnode.props
    const isInPlace = node.nextSibling === portal.start
    vnode.anchor = findAnchorAfter(isInPlace ? portal.end : node, isInPlace)
    if (isServed) {
      const container = portal.start.parentNode
      portal.namespace = namespaceIn(container)
      searchParkedToo(renderer.o, findParked)
      hydrateChildren(portal.start.nextSibling, { children: [takeFragment(vnode.props)] }, container, teleport, suspense, scopeIds)
    }
    else {
      // The server ran these children here too, though its HTML leaves them out.
      patchChildren(vnode.props, teleport, suspense, scopeIds, renderer)
    }
    return vnode.anchor.nextSibling
  },

  move(vnode: PortalVNode, container: Node, before: Node | null): void {
    const isDeactivating = vnode.el.isConnected && !container.isConnected
    moveWithAnchors(vnode, container, before)
    // KeepAlive plays no leave on a Teleport, so an out-in transition would wait for ever.
    const hooks = vnode.transition ?? childrenOf(vnode.props.portal).find(child => child.transition)?.transition
    if (isDeactivating && hooks?.afterLeave) queuePostFlushCb(() => hooks.afterLeave?.())
  },

  remove({ props, anchor }: PortalVNode, teleport: Instance, suspense: Suspense, { um }: Renderer, doRemove: boolean): void {
    const { portal, sync } = props
    // Without `doRemove` an ancestor is leaving, perhaps slowly. The nodes then stay, inert, for as long as it does.
    for (const child of childrenOf(portal)) um(child, teleport, suspense, doRemove)
    portal.isRemoved = doRemove
    if (doRemove) anchor.remove()
    // A render that throws removes the portal, but leaves the teleport mounted.
    if (isAlive(teleport)) queuePostFlushCb(sync)
  },
}

export function createPortalVNode(props: PortalProps): VNode {
  // A `<Transition>` around the portal puts its hooks on the first child, so that must be a vnode and not a string.
  const children = (props.fragment.children as unknown[]).map(normalise)
  props.fragment.children = children
  return createVNode(PortalType as unknown as VNodeTypes, props as never, children)
}

/** A portal that mounts starts afresh, also where an earlier one has used its range. */
function empty(portal: Portal): void {
  for (const node of nodesOf(portal).slice(1, -1)) node.remove()
  portal.fragment = undefined
  portal.isRemoved = undefined
}

function patchChildren(props: PortalProps, teleport: Instance, suspense: Suspense, scopeIds: unknown, { p, o }: Renderer): void {
  const { portal, sync, findParked } = props
  const old = portal.fragment ?? null
  if (!old) {
    searchParkedToo(o, findParked)
    afterMount(portal, suspense, sync)
  }
  p(old, takeFragment(props), portal.end.parentNode, portal.end, teleport, suspense, portal.namespace, scopeIds)
  updateCssVars(teleport, portal)
}

function takeFragment({ portal, fragment }: PortalProps): VNode {
  if (!portal.fragment) moveListeners.set(portal.start, parent => retarget(portal.fragment, parent))
  fragment.key = `${String(fragment.key)} ${portal.namespace}`
  portal.fragment = fragment
  return fragment
}

function childrenOf({ fragment }: Portal): VNode[] {
  return (fragment?.children ?? []) as VNode[]
}

/** A `<Suspense>` at the top of the children remembers its container, and puts its next branch there. */
function retarget(vnode: VNode | null | undefined, container: Node): void {
  if (vnode?.component) retarget(vnode.component.subTree, container)
  if (vnode?.type === Fragment) (vnode.children as VNode[]).forEach(child => retarget(child, container))
  if (vnode?.suspense) {
    vnode.suspense.container = container
    retarget(vnode.suspense.activeBranch, container)
  }
}

/** Queued before the children mount, and so before their `onMounted` hooks. */
function afterMount(portal: Portal, suspense: Suspense, sync: () => void): void {
  if (!suspense?.pendingBranch) return queuePostFlushCb(sync)
  suspense.effects.push(() => {
    sync()
    // In a pending Suspense Vue starts no transition, and it does not look for the missed ones inside a Teleport.
    if (portal.isRemoved === undefined) childrenOf(portal).forEach(playEnter)
  })
}

function playEnter({ component, type, children, transition, el }: VNode): void {
  if (component?.subTree) return playEnter(component.subTree)
  // A Suspense or a Teleport in here plays its own.
  if (typeof type !== 'string' && type !== Fragment) return
  if (Array.isArray(children)) (children as VNode[]).forEach(playEnter)
  if (type === Fragment || !el || !transition || transition.persisted) return
  transition.beforeEnter(el)
  transition.enter(el)
}

/** True while an element of a removed portal plays its leave transition. */
export function isPlayingLeave(portal: Portal): boolean {
  return childrenOf(portal).some(child => child.transition) && nodesOf(portal).some(node => node instanceof Element)
}

/** Vue sets `ut` on a component with `v-bind()` in its style. It takes a range in late Vue 3.5, and else looks for an attribute. */
type StyledInstance = Instance & { ut?: (start?: Node, end?: Node) => void }

/** Gives the range the CSS variables of the component that wrote the teleport, once the range is in the document. */
export function updateCssVars(teleport: Instance, range: NodeRange): void {
  const { ut, uid } = (authorOf(teleport) ?? {}) as Partial<StyledInstance>
  if (!ut) return
  queuePostFlushCb(() => {
    if (ut.length) return ut(range.start, range.end)
    for (const node of nodesOf(range)) {
      if (node instanceof Element) node.setAttribute('data-v-owner', String(uid))
    }
    ut()
  })
}

const HostType = {
  __isTeleport: true,

  process(old: HostVNode | null, vnode: HostVNode, container: Node, before: Node | null): void {
    keepAnchors(old, vnode, container, before)
    Object.assign(vnode.props.host, { start: vnode.el, end: vnode.anchor })
    vnode.props.patch()
  },

  hydrate(node: Comment, vnode: HostVNode): Node | null {
    vnode.anchor = findAnchorAfter(vnode.props.hydrate(node), node.data === '[')
    Object.assign(vnode.props.host, { start: node, end: vnode.anchor })
    return vnode.anchor.nextSibling
  },

  move: moveWithAnchors,

  remove(vnode: HostVNode, _parent: unknown, _suspense: unknown, _renderer: unknown, doRemove: boolean): void {
    vnode.props.unmount(doRemove)
    if (!doRemove) return
    // Vue removes `el` itself.
    for (const node of nodesOf({ start: vnode.el, end: vnode.anchor }).slice(1)) node.remove()
  },
}

export function createHostVNode(props: HostProps): VNode {
  return createVNode(HostType as unknown as VNodeTypes, props as never)
}
