// Vue does not normalise a slot that is flagged stable, so such a slot may return anything.
import { Comment, createTextVNode, createVNode, Fragment, isVNode } from 'vue'
import type { VNode } from 'vue'

/** What a slot returned, as a list. */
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
