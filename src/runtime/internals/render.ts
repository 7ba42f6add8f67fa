/*
 * Rendering to a buffer. Only the server may import this file. Relies on these:
 * - Vue renders `app._component`, and hands a component's buffer to its parent only.
 * - A slot compiled for the server takes `(props, push, parent, scopeId)`. Any other returns vnodes.
 */
import { createVNode, ErrorCodes, Fragment, handleError } from 'vue'
import type { App, Component, VNode } from 'vue'
import { ssrRenderVNode } from 'vue/server-renderer'
import { createBuffer } from './buffer'
import type { Buffer, Item, Push } from './buffer'
import type { Instance } from './instance'
import { toChildren } from './slot'

/** Vue's own function also takes no parent, though its type does not say so. */
export const renderVNode = ssrRenderVNode as (push: Push, vnode: VNode, parent: Instance | null) => void

const ThinRoot = {
  name: 'NuxtPageDependencyRoot',
  ssrRender(_: unknown, push: Push, { appContext }: Instance): void {
    const { component, around } = (appContext.app as RootedApp)._realRoot
    const root = createVNode(component)
    root.appContext = appContext
    // With no parent it stays `$root`, and the chain of provides that every inject() climbs gets no longer.
    push(around(() => createBuffer(push => renderVNode(push, root, null))))
  },
}

type Around = (render: () => Buffer) => Item
type RootedApp = App & { _realRoot: { component: Component, around: Around } }

/** Puts a thin root around the app, so that `around` starts its render and gets its buffer. */
export function wrapRoot(app: App, around: Around): void {
  (app as RootedApp)._realRoot = { component: app._component, around }
  app._component = ThinRoot
}

/** The default slot as a fragment. Not `ssrRenderSlot`, which drops a slot that is all comments, and so the markers of a lone `<Teleport>`. */
export function renderSlot(instance: Instance): Buffer {
  try {
    let returned: VNode[] | undefined
    const pushed = createBuffer((push) => {
      push('<!--[-->')
      returned = instance.slots.default?.({}, push, instance, '')
      push('<!--]-->')
    })
    return returned === undefined ? pushed : createBuffer(push => renderVNode(push, createVNode(Fragment, null, toChildren(returned)), instance))
  }
  catch (error) {
    handleError(error, instance, ErrorCodes.RENDER_FUNCTION)
    return ['<!--[--><!--]-->']
  }
}
