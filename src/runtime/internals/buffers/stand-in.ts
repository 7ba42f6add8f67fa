/*
 * Renders one of Nuxt's boundaries in place of a stand-in. Only the server may import this file.
 * Relies on the boundary calling its default slot once, either with `push` or for vnodes.
 */
import { camelize, createVNode, mergeProps, toHandlerKey } from 'vue'
import type { Component, VNode } from 'vue'
import { ssrRenderSlotInner } from 'vue/server-renderer'
import { createBuffer } from './buffer'
import type { Buffer, Item, Push } from './buffer'
import type { Instance } from '../component/instance'
import { renderVNode, toVNode } from './render'

interface Spies {
  /** The event that the boundary emits when its slot fails. */
  errorEvent: string
  onError: () => void
  /** Must run `render`, with `boundary` or a parent derived from it, and return the result. */
  aroundSlot: (boundary: Instance, render: (parent: Instance) => Buffer) => Buffer
}

export function renderOriginal(standIn: Instance, original: Component, { errorEvent, onError, aroundSlot }: Spies): Item {
  const { slots } = standIn

  function defaultSlot(props?: Record<string, unknown>, push?: Push): VNode[] | undefined {
    const render = (parent: Instance): Buffer => createBuffer((pushItem) => {
      if (push) ssrRenderSlotInner(slots, 'default', props ?? {}, null, pushItem, parent)
      else slots.default?.().forEach(child => renderVNode(pushItem, child, parent))
    })
    const buffer = aroundSlot(vnode.component as Instance, render)
    // One vnode for each item, because Nuxt 3 awaits only the promises at the top.
    if (!push) return buffer.map(toVNode)
    push(buffer)
  }

  const props = mergeProps({ [toHandlerKey(camelize(errorEvent))]: onError }, standIn.vnode.props ?? {})
  // `_: 1` marks the slots as compiled, so Vue leaves what they return alone.
  const vnode: VNode = createVNode(original, props, { ...slots, default: defaultSlot, _: 1 })
  // With the stand-in's parent, the app's tree does not hold the stand-in.
  const [rendered = ''] = createBuffer(push => renderVNode(push, vnode, standIn.parent))
  return rendered
}
