/*
 * Rendering to a buffer. Only the server may import this file. Relies on these:
 * - Vue renders `app._component`, and hands a component's buffer to its parent only.
 * - Vue pushes the `children` of a static vnode as they are, so they may be a buffer or a promise.
 * - An instance keeps its `errorCaptured` hooks in `ec`.
 * - A slot compiled for the server takes `(props, push, parent, scopeId)`. Any other returns vnodes.
 */
import { createStaticVNode, createVNode, ErrorCodes, handleError } from 'vue'
import type { App, VNode } from 'vue'
import { ssrRenderVNode } from 'vue/server-renderer'
import { createBuffer } from './buffer'
import type { Buffer, Item, Push } from './buffer'
import { deriveParent } from '../component/instance'
import type { Instance } from '../component/instance'
import { runAs } from '../component/late-code'
import { isBlank, normalise, toChildren } from '../component/slot'

export const FRAGMENT_START = '<!--[-->'
export const FRAGMENT_END = '<!--]-->'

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
export function defineServerComponent<Type>(options: object, render: Render): Type {
  function ssrRender(_: unknown, push: Push, instance: Instance, attrs?: Record<string, unknown>): void {
    push(render(instance, attrs))
  }
  return { ...options, ssrRender } as Type
}

/** The default slot as a fragment. Not `ssrRenderSlot`, which drops a slot that is all comments, as that of a lone `<Teleport>` is. */
export function renderSlotToBuffer(instance: Instance, props: object = {}): Buffer {
  const buffer = renderLate(instance, () => createBuffer((push) => {
    push(FRAGMENT_START)
    pushSlot(instance, props, push)
    push(FRAGMENT_END)
  }))
  return buffer ?? [FRAGMENT_START, FRAGMENT_END]
}

export function isEmptyFragment(buffer: Buffer): boolean {
  return buffer.join('') === FRAGMENT_START + FRAGMENT_END
}

export function pushSlot(instance: Instance, props: object, push: Push): void {
  const returned = instance.slots.default?.(props, push, instance, '')
  for (const child of toChildren(returned)) renderVNode(push, normalise(child), instance)
}

/**
 * The vnodes of the default slot, as the browser is going to have them. No component in them runs.
 * This may fail where the slot renders well: only vnodes have listeners, and `@click="drawer.open"` reads a ref that is null here.
 */
export function peekAtSlot(instance: Instance): VNode[] | undefined {
  let children: VNode[] | undefined
  ignoringErrors(instance, () => children = toChildren(instance.slots.default?.({})))
  return children
}

/** The first thing that a compiled slot pushes. That evaluates no listener, and nothing after it runs. */
export function peekAtFirstItem(instance: Instance): Item | undefined {
  let first: Item | undefined
  function push(item: Item): never {
    first = item
    throw new Error('The rest of the slot is not needed.')
  }
  ignoringErrors(instance, () => instance.slots.default?.({}, push, instance, ''))
  return first
}

/** Vue must be the one to catch. In early Vue 3.5 a slot's open blocks would else keep the request for ever. */
function ignoringErrors(instance: Instance, work: () => unknown): void {
  const Worker = (): void => void work()
  runAs(instance, () => renderVNode(() => {}, createVNode(Worker), deriveParent(instance, { ec: [() => false] })))
}

/** The default slot. Nothing if the browser is going to find it blank. */
export function renderFallback(instance: Instance): Buffer | undefined {
  if (!instance.slots.default) return
  const buffer = renderSlotToBuffer(instance)
  // A dialog leaves only comments. So does a `<Transition>` around a `v-if` that is off, and only the vnodes tell that from a bare `v-if`.
  const hasOnlyComments = buffer.every(item => typeof item === 'string' && !item.replace(/<!--(?!teleport start).*?-->/gs, ''))
  return hasOnlyComments && peekAtSlot(instance)?.every(isBlank) ? undefined : buffer
}

/** For what renders after its component has, where Vue would neither make that component current nor catch an error. */
export function renderLate<Result>(instance: Instance, render: () => Result): Result | undefined {
  return runAs(instance, () => {
    try {
      return render()
    }
    catch (error) {
      handleError(error, instance, ErrorCodes.RENDER_FUNCTION)
    }
  })
}
