/*
 * "All else has settled" on the server. Relies on these internals:
 * - Vue renders a component to a buffer, or a promise of one. A buffer is an array of strings,
 *   buffers and promises, flagged `hasAsync` if a promise is anywhere in it.
 * - Vue renders `app._component`, and keeps teleported buffers in `ssrContext.__teleportBuffers`.
 * - A slot compiled for the server takes `(props, push, parent, scopeId)`. Any other returns vnodes.
 * - The way Vue's `markAsyncBoundary` derives `instance.ids`.
 * - Nuxt keeps the promise of each running `callOnce` in `nuxtApp._once`.
 */
import { createVNode, ErrorCodes, handleError } from 'vue'
import type { App as VueApp, Component } from 'vue'
import { ssrRenderVNode } from 'vue/server-renderer'
import type { Gate } from '../gate'
import { useGate } from '../render-page-dependencies'
import type { App, Instance } from '../types'

type Item = string | Buffer | Promise<Buffer>
type Buffer = Item[] & { hasAsync?: boolean }
type Push = (item: Item) => void
type Rendering = VueApp & { _realRoot?: Component, _rootBuffer?: Item }

const ThinRoot = {
  name: 'NuxtPageDependencyRoot',
  ssrRender(_: unknown, push: Push, instance: Instance): void {
    const app: Rendering = instance.appContext.app
    const root = createVNode(app._realRoot!)
    root.appContext = instance.appContext
    // With no parent it stays `$root`, and the chain of provides that every inject() climbs gets no longer.
    ssrRenderVNode(buffer => push(app._rootBuffer = buffer), root, null as never)
  },
}

/** Puts a thin root around the app, because Vue hands a component's buffer to its parent only. */
export function keepRootBuffer(app: Rendering): void {
  app._realRoot = app._component
  app._component = ThinRoot
}

export function renderWrapper(_: unknown, push: Push, instance: Instance): void {
  const { app } = instance.appContext
  const gate = useGate(app.$nuxt, instance)
  // Async setup would open this useId() scope too, but would also delay a wrapper whose gate is open.
  instance.ids = [`${instance.ids[0]}${instance.ids[2]++}-`, 0, 0]
  push(gate.isOpen ? renderSlot(instance) : gate.wait(() => renderSlot(instance), () => settleApp(app, gate)))
}

/** Not `ssrRenderSlot`, which drops a slot that is all comments, and so the markers of a lone `<Teleport>`. */
function renderSlot(instance: Instance): Buffer {
  const buffer: Buffer = ['<!--[-->']
  const push: Push = (item) => {
    buffer.push(item)
    if (typeof item !== 'string' && (!Array.isArray(item) || item.hasAsync)) buffer.hasAsync = true
  }
  try {
    const vnodes = instance.slots.default?.({}, push, instance, '')
    for (const vnode of vnodes ?? []) ssrRenderVNode(push, vnode, instance)
  }
  catch (error) {
    handleError(error, instance, ErrorCodes.RENDER_FUNCTION)
    return ['<!--[--><!--]-->']
  }
  buffer.push('<!--]-->')
  return buffer
}

/** Awaits every promise but the wrappers'. It goes in document order, so it rejects no later than the render. */
async function settleApp(app: Rendering & { $nuxt: App }, gate: Gate): Promise<void> {
  // The first wrapper is often created before the root has returned its buffer.
  await undefined
  const stack: Item[] = [app._rootBuffer!]
  // The app outlives a few garbage collections, which would otherwise copy all the HTML each time.
  app._rootBuffer = undefined
  const seen = new Set<unknown>()
  while (!gate.opening) {
    if (!stack.length) stack.push(...findOutsideRoot(app.$nuxt, seen))
    const item = stack.pop()
    if (item === undefined) return
    if (Array.isArray(item)) {
      if (!item.hasAsync) continue
      for (let index = item.length; index--;) {
        if (typeof item[index] !== 'string') stack.push(item[index]!)
      }
    }
    else if (!gate.waiting.has(item)) {
      stack.push(await item as Buffer)
    }
  }
}

/** Work that the root's buffer does not hold, and that is not in `seen` yet. */
function findOutsideRoot(nuxtApp: App, seen: Set<unknown>): Item[] {
  const isNew = (item: unknown): boolean => typeof item === 'object' && !seen.has(item) && !!seen.add(item)
  const teleported = Object.values((nuxtApp.ssrContext!.__teleportBuffers ?? {}) as Record<string, Buffer>).flat().filter(isNew)
  const once = Object.values(nuxtApp._once ?? {}).filter(isNew)
  return once.length ? [...teleported, Promise.allSettled(once).then(() => [])] : teleported
}
