/*
 * Rendering to a buffer. Only the server may import this file. Relies on these:
 * - Vue renders `app._component`, and hands a component's buffer to its parent only.
 * - A slot compiled for the server takes `(props, push, parent, scopeId)`. Any other returns vnodes.
 */
import { createVNode, ErrorCodes, Fragment, handleError } from 'vue'
import type { App, Component, ComponentOptions, DefineSetupFnComponent, VNode } from 'vue'
import { ssrRenderSlotInner, ssrRenderVNode } from 'vue/server-renderer'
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

type Render<Props> = (instance: Instance, props: Props, push: Push, attrs?: Record<string, unknown>) => void

/** A component that pushes its HTML, as a compiled template does. `attrs` includes the ids of scoped styles. */
export function defineServerComponent<Props extends object>(options: ComponentOptions, render: Render<Props>): DefineSetupFnComponent<Props> {
  const ssrRender = (_: unknown, push: Push, instance: Instance, attrs?: Record<string, unknown>): void => render(instance, instance.props as Props, push, attrs)
  return { ...options, ssrRender } as unknown as DefineSetupFnComponent<Props>
}

/** The default slot as a fragment. Not `ssrRenderSlot`, which drops a slot that is all comments, and so the markers of a lone `<Teleport>`. */
export function renderSlot(instance: Instance): Buffer {
  return renderFragment(instance, (push) => {
    const returned = instance.slots.default?.({}, push, instance, '')
    if (returned === undefined) return
    // A fragment makes Vue normalise the children. Its markers would stand twice.
    createBuffer(push => renderVNode(push, createVNode(Fragment, null, toChildren(returned)), instance)).slice(1, -1).forEach(push)
  })
}

/** The default slot as `<slot>` renders it. Nothing if that is empty. */
export function renderFallback(instance: Instance): Buffer | undefined {
  const buffer = renderFragment(instance, push => ssrRenderSlotInner(instance.slots, 'default', {}, null, push, instance))
  return buffer.length > 2 ? buffer : undefined
}

/** These slots render after their component has, so Vue would not catch their errors. */
function renderFragment(instance: Instance, render: (push: Push) => void): Buffer {
  try {
    return createBuffer((push) => {
      push('<!--[-->')
      render(push)
      push('<!--]-->')
    })
  }
  catch (error) {
    handleError(error, instance, ErrorCodes.RENDER_FUNCTION)
    return ['<!--[--><!--]-->']
  }
}
