// Slots, rendered with the compiler's hints. Without those Vue matches siblings by position, and renders every child again.
import { cloneVNode, Comment, createTextVNode, createVNode, Fragment, isVNode, renderSlot } from 'vue'
import type { Slots, VNode } from 'vue'
import type { Instance } from './instance'

// Of Vue's `PatchFlags`.
export const FULL_PROPS = 16
const STABLE_FRAGMENT = 64
const BAIL = -2

export type Render = () => VNode | null

/** A block lists the vnodes inside it that can change. */
type Block = VNode & { dynamicChildren?: VNode[] | null }

/** The default slot as a fragment. Unlike `<slot>` it keeps content that is all comments, as the server does for our slots. */
export function renderDefaultSlot(slots: Slots, props: Record<string, unknown> = {}): VNode {
  const renderWithoutHints = (): VNode[] => toChildren(slots.default?.(props))
  const isCompiled = (slots.default as { _c?: boolean } | undefined)?._c
  if (isCompiled) return renderSlot(slots, 'default', props, renderWithoutHints)
  return createVNode(Fragment, null, renderWithoutHints(), BAIL)
}

/** An element or a fragment that always has as many children. Only a block hands their hints on when it mounts. */
export function createBlockOf(type: string | typeof Fragment, props: Record<string, unknown> | null, children: VNode[]): VNode {
  const block: Block = createVNode(type, props, children, type === Fragment ? STABLE_FRAGMENT : FULL_PROPS)
  // Without the flag, early Vue 3.5 would not unmount what a slot has in a `v-once`.
  block.dynamicChildren = Object.assign([...children], { hasOnce: true })
  return block
}

/** For the one `element` in `slot`, to render it without the fragment. Vue does the same for the child of a `<Suspense>`. */
export function takeHints(element: Block, slot: Block, instance: Instance): VNode {
  if (element.dynamicChildren || !slot.dynamicChildren || !hasFixedTemplate(instance)) return element
  const inside = slot.dynamicChildren.filter(child => child !== element)
  // Without this flag the components in a `v-once` would never unmount.
  const { hasOnce } = slot.dynamicChildren as { hasOnce?: boolean }
  return Object.assign(cloneVNode(element), { dynamicChildren: Object.assign(inside, { hasOnce }) })
}

/** False if the default slot may be another template next time: from a render function, under a `v-if`, or by a dynamic name. */
function hasFixedTemplate({ vnode }: Instance): boolean {
  // The compiler writes each template and then its flag `_`. One with a `v-if` or a `v-for` is added after the flag.
  const [first, second] = Object.keys(vnode.children ?? {})
  return first === 'default' && second === '_'
}

/** A `<template v-if #default>` that overrides the slot has no hints, so Vue cannot patch to or from it. Nor does a plain slot. */
export function replaceIfHintsDiffer(last: Block, next: Block): void {
  // Vue drops the hints of such a vnode by itself, as for `<component :is="h(…)">`.
  if (next.patchFlag === BAIL) return
  if (Boolean(last.dynamicChildren) !== Boolean(next.dynamicChildren)) last.key = Symbol()
}

/** What a slot returned, as a list. Vue does not normalise a slot that is flagged stable, so that may return anything. */
export function toChildren(content: VNode[] | VNode | undefined): VNode[] {
  return [content ?? []].flat()
}

/** One child as a vnode, by the rules of Vue's `normalizeVNode`. */
export function normalise(child: unknown): VNode {
  if (isVNode(child)) return child
  if (Array.isArray(child)) return createVNode(Fragment, null, [...child])
  const isEmpty = child === null || child === undefined || typeof child === 'boolean'
  return isEmpty ? createVNode(Comment) : createTextVNode(String(child))
}

/** True for comments and fragments of comments: what makes `<slot>` show its own fallback. */
export function isBlank(child: unknown): boolean {
  const { type, children } = normalise(child)
  return type === Comment || (type === Fragment && (children as unknown[]).every(isBlank))
}
