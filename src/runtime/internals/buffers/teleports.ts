/*
 * On the server Vue's own `<Teleport>` splices its HTML into a buffer for its target as soon as it renders: see `ssrRenderTeleport`
 * in vuejs/core. The browser then takes a target's items one after the other, in the order in which the teleports hydrate.
 */
import { ssrContextKey } from 'vue'
import type { Buffer, Item } from './buffer'
import { dialogMarkerOf } from '../hydration/served-nodes'
import type { Instance } from '../component/instance'
import { appOf } from '../nuxt/app'

type Buffers = Record<string, Buffer>

const DIALOG_END = '<!--teleport anchor-->'

/** Makes each `<Teleport>` under `instance` send `replace(item)` in place of its item. */
export function interceptTeleports(instance: Instance, replace: (item: Item) => Item): void {
  // A `<Teleport>` finds the buffers through `appContext`, which each component takes from its parent.
  const { appContext } = instance
  const ssrContext: { __teleportBuffers?: Buffers } = appContext.provides[ssrContextKey]

  function interceptSplice(buffer: Buffer): Buffer {
    const splice = (start: number, count: number, ...items: Item[]): Item[] => buffer.splice(start, count, ...items.map(replace))
    return override(buffer, 'splice', () => splice)
  }
  const interceptBuffers = (): Buffers => new Proxy(ssrContext.__teleportBuffers ??= {}, {
    get: (buffers, target: string) => interceptSplice(buffers[target] ??= []),
  })

  const context = override(ssrContext, '__teleportBuffers', interceptBuffers)
  instance.appContext = { ...appContext, provides: override(appContext.provides, ssrContextKey, () => context) }
}

/** A view of `target` with another value for `key`. Not `Object.create`: V8 is slow with a prototype that is new in each request. */
function override<Target extends object>(target: Target, key: PropertyKey, read: () => unknown): Target {
  return new Proxy(target, { get: (_, wanted) => wanted === key ? read() : Reflect.get(target, wanted) })
}

/** Marks each dialog under `instance`, so that the browser can remove it if `instance` is never going to hydrate it. */
export function markDialogs(instance: Instance): void {
  // An island is not hydrated, and its markers could be taken for the page's.
  if (appOf(instance).ssrContext?.islandContext) return

  // Inside the dialog's anchors, where Vue ignores a last comment. Between two dialogs it would not.
  function mark(item: Item): Item {
    if (typeof item === 'string') return item.replace(new RegExp(`${DIALOG_END}$`), `<!--${dialogMarkerOf(instance)}-->$&`)
    if (Array.isArray(item) && item.length) item.push(mark(item.pop() as Item))
    return item
  }
  interceptTeleports(instance, mark)
}
