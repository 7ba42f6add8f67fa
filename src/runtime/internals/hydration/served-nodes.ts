// The server's nodes of a component that has not hydrated them yet.
import { h } from 'vue'
import type { VNode } from 'vue'
import { idScopeOf, isLoader } from '../component/instance'
import type { Instance } from '../component/instance'
import { pendingSetupOf } from '../component/setup'

/** In setup: the server's node that the component is about to hydrate, if it is. */
export function hydrationNodeOf({ vnode }: Instance): ChildNode | null {
  return vnode.el as ChildNode | null
}

/** True while the component has the server's nodes, but has not hydrated them: it is lazy, or its setup is async. */
export function awaitsHydration(instance: Instance): boolean {
  return Boolean(pendingSetupOf(instance)) || (isLoader(instance) && !instance.subTree?.component)
}

/** Runs `listener` just before a component that awaits hydration gets to it. Vue has no hook for that. */
export function onBeforeHydrate(instance: Instance, listener: () => void): void {
  const placeholder = instance.subTree
  Object.defineProperty(instance, 'subTree', {
    get: () => placeholder,
    set(value) {
      Object.defineProperty(instance, 'subTree', { value, writable: true })
      listener()
    },
  })
}

/** The server puts the element of a `<Transition appear>` in a `<template>`, until it hydrates. */
export function unwrapAppearing(node: Node): Node {
  return (node instanceof HTMLTemplateElement && node.content.firstChild) || node
}

function textOfComment(node: Node): string | false {
  return node instanceof Comment && node.data
}

/** The server's nodes of a component whose first is `first`. Several roots stand between the comments `[` and `]`. */
export function servedNodesFrom(first: Node | null): Node[] {
  const nodes: Node[] = []
  let openFragments = 0
  for (let node: Node | null = first; node; node = openFragments ? node.nextSibling : null) {
    nodes.push(node)
    if (textOfComment(node) === '[') openFragments++
    if (textOfComment(node) === ']') openFragments--
  }
  return nodes
}

/** The server's nodes that have been given up. A teleport may yet hydrate its content among them. */
export const removedFragments: DocumentFragment[] = []

/** Gives up the server's nodes from `first` on. Returns a vnode that hydrates what is left, for the next render to replace. */
export function removeServedNodes(first: Node): VNode | null {
  if (first instanceof Element) return h(first.localName)
  const fragment = new DocumentFragment()
  for (const node of servedNodesFrom(first).slice(1)) fragment.append(node)
  removedFragments.push(fragment)
  first.nodeValue = ''
  return null
}

/** The comment that ends each dialog that `instance` has sent with Vue's `<Teleport>` on the server. */
export function dialogMarkerOf(instance: Instance): string {
  return `${idScopeOf(instance)}dialog`
}

/** `_lpa` is where the next dialog that hydrates expects its nodes: see `hydrateTeleport` in vuejs/core. */
type Target = ParentNode & { _lpa?: Node | null }

/** Removes the server's nodes of those dialogs. Another dialog would take them for its own. */
export function removeServedDialogs(instance: Instance): void {
  const comments = document.createNodeIterator(document, NodeFilter.SHOW_COMMENT)
  const range = new Range()
  for (let comment = comments.nextNode(); comment; comment = comments.nextNode()) {
    if (comment.nodeValue === 'teleport start anchor') range.setStartBefore(comment)
    // A user's own comment may read as the marker does.
    const end = comment.nextSibling
    if (comment.nodeValue !== dialogMarkerOf(instance) || end?.nodeValue !== 'teleport anchor') continue

    const target = comment.parentNode as Target
    const next = end.nextSibling
    range.setEndAfter(end)
    if (range.extractContents().firstChild === target._lpa) target._lpa = next
  }
}
