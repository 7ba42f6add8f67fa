/*
 * Rendering to a buffer. Only the server may import this file. Relies on these:
 * - Vue renders `app._component`, and hands a component's buffer to its parent only.
 * - Vue pushes the `children` of a static vnode as they are, so they may be a buffer or a promise.
 * - A slot compiled for the server takes `(props, push, parent, scopeId)`. Any other returns vnodes.
 */
import { createStaticVNode, createVNode, ErrorCodes, Fragment, handleError } from 'vue'
import type { App, ComponentOptions, VNode } from 'vue'
import { ssrRenderVNode } from 'vue/server-renderer'
import { createBuffer } from './buffer'
import type { Buffer, Item, Push } from './buffer'
import type { Instance } from './instance'
import { isBlank, toChildren } from './slot'

export const FRAGMENT_START = '<!--[-->'
export const FRAGMENT_END = '<!--]-->'

/** Of Vue's `ShapeFlags`. */
const ELEMENT = 1

/** Vue's own function also takes no parent, though its type does not say so. */
export const renderVNode = ssrRenderVNode as (push: Push, vnode: VNode, parent: Instance | null) => void

/** A vnode that renders as `item`. */
export function toVNode(item: Item): VNode {
  return createStaticVNode(item as string, 1)
}

/** Lets `around` start the render of the app, and see its buffer. */
export function aroundRender(app: App, around: (render: () => Buffer) => Buffer): void {
  const root = app._component
  // A functional component runs no mixin. The real root gets no parent, so the app has no way to reach this one.
  app._component = () => {
    app._component = root
    const vnode = createVNode(root, app._props)
    vnode.appContext = app._context
    return toVNode(around(() => createBuffer(push => renderVNode(push, vnode, null))))
  }
}

/** `attrs` includes the ids of scoped styles. */
type Render = (instance: Instance, attrs?: Record<string, unknown>) => Item

/** A component that gives its HTML itself, as a compiled template does. */
export function defineServerComponent<Type>(options: ComponentOptions, render: Render): Type {
  function ssrRender(_: unknown, push: Push, instance: Instance, attrs?: Record<string, unknown>): void {
    push(render(instance, attrs))
  }
  return { ...options, ssrRender } as Type
}

/** The default slot as a fragment. Not `ssrRenderSlot`, which drops a slot that is all comments, as that of a lone `<Teleport>` is. */
export function renderSlot(instance: Instance, props: object = {}): Buffer {
  const buffer = catchingErrors(instance, () => createBuffer((push) => {
    push(FRAGMENT_START)
    pushSlot(instance, props, push)
    push(FRAGMENT_END)
  }))
  return buffer ?? [FRAGMENT_START, FRAGMENT_END]
}

export function pushSlot(instance: Instance, props: object, push: Push): void {
  const returned = instance.slots.default?.(props, push, instance, '')
  if (returned === undefined) return
  // A fragment makes Vue normalise the children. Its two comments are cut off, as they would stand twice.
  const fragment = createVNode(Fragment, null, toChildren(returned))
  const rendered = createBuffer(pushChild => renderVNode(pushChild, fragment, instance))
  rendered.slice(1, -1).forEach(push)
}

/** The vnodes of the default slot, as the browser is going to have them. No component in them runs. */
export function peekAtSlot(instance: Instance): VNode[] {
  return toChildren(instance.slots.default?.({}))
}

/** The default slot. Nothing if the browser is going to find it blank. */
export function renderFallback(instance: Instance): Buffer | undefined {
  const buffer = renderSlot(instance)
  if (buffer.length === 2) return
  // A dialog leaves only comments. So does a `<Transition>` around a `v-if` that is off, and only the vnodes tell that from a bare `v-if`.
  const hasOnlyComments = buffer.every(item => typeof item === 'string' && !item.replace(/<!--(?!teleport start).*?-->/gs, ''))
  return hasOnlyComments && peekAtSlot(instance).every(isBlank) ? undefined : buffer
}

/** The opening tag of an element's vnode. */
export function renderOpeningTag(element: VNode): string {
  const hasScopeId = element.scopeId !== null && element.scopeId in (element.props ?? {})
  const empty = { ...element, children: null, shapeFlag: ELEMENT, scopeId: hasScopeId ? null : element.scopeId }
  const [openingTag] = createBuffer(push => renderVNode(push, empty, null))
  return openingTag as string
}

/** For what renders after its component has, where Vue would not catch an error. */
export function catchingErrors<Result>(instance: Instance, render: () => Result): Result | undefined {
  try {
    return render()
  }
  catch (error) {
    handleError(error, instance, ErrorCodes.RENDER_FUNCTION)
  }
}
