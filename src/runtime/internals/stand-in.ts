/*
 * Renders one of Nuxt's boundaries in place of a stand-in. Only the server may import this file. Relies on these:
 * - The boundary calls its default slot once, with `push` or for vnodes.
 * - Vue pushes the `children` of a static vnode as they are, so they may be a buffer or a promise.
 */
import { camelize, createStaticVNode, createVNode, mergeProps, toHandlerKey } from 'vue'
import type { Component, VNode } from 'vue'
import { ssrRenderSlotInner } from 'vue/server-renderer'
import { createBuffer } from './buffer'
import type { Buffer, Item, Push } from './buffer'
import type { Instance } from './instance'
import { renderVNode } from './render'

interface Spies {
  /** By the event's name. */
  listeners: Record<string, () => void>
  /** Must run `render`, with `host` or a parent derived from it, and return its result. */
  renderContent: (host: Instance, render: (parent: Instance) => Buffer) => Buffer
}

export function renderInstead(standIn: Instance, original: Component, { listeners, renderContent }: Spies): Item {
  const { slots } = standIn

  function content(props?: Record<string, unknown>, push?: Push): VNode[] | undefined {
    const buffer = renderContent(vnode.component as Instance, parent => createBuffer((pushContent) => {
      if (push) ssrRenderSlotInner(slots, 'default', props ?? {}, null, pushContent, parent)
      else slots.default?.().forEach(child => renderVNode(pushContent, child, parent))
    }))
    // One vnode for each item, because Nuxt 3 awaits only the promises at the top.
    if (!push) return buffer.map(item => createStaticVNode(item as string, 1))
    push(buffer)
  }

  const handlers = Object.fromEntries(Object.entries(listeners).map(([event, listener]) => [toHandlerKey(camelize(event)), listener]))
  // `_: 1` marks the slots as compiled, so Vue leaves what they return alone.
  const vnode: VNode = createVNode(original, mergeProps(handlers, standIn.vnode.props ?? {}), { ...slots, default: content, _: 1 })
  let rendered: Item = ''
  // With the stand-in's parent, the tree is as deep as in the browser.
  renderVNode(item => rendered = item, vnode, standIn.parent)
  return rendered
}
