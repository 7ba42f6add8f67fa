// Values that change after a wrapper has rendered them. For development on the server only: each use is behind `import.meta.dev`.
import { getCurrentInstance, isRef, toValue } from 'vue'
import { mistakes } from '../diagnostics/catalogue'
import { readEntries } from '../entries/store'
import type { Entry } from '../entries/store'
import { findWaiterAround, isWrapper } from '../gate/circle'
import { isRenderingAfterGate } from '../gate/render'
import { gateOf } from '../gate/server'
import { wasOpenedByCall } from '../gate/timing'
import { describeComponent } from '../internals/component/describe'
import { runAs } from '../internals/component/late-code'
import { appOf } from '../internals/nuxt/app'
import { isDropped } from '../settle/regions'
import type { PageStateStore, Provided } from './store'

/** Makes `entry` note the first value that a wrapper reads, and warns if `source` gives another once the app has rendered. */
export function watchForChange(store: PageStateStore, entry: Entry<Provided>, source: unknown): void {
  const { key, owner, value: provided } = entry
  const { read } = provided
  const nuxtApp = appOf(owner)
  let rendered: string | undefined

  /** Nothing if the value cannot be read: a warning must not fail the request. */
  function describe(getValue: () => unknown): string | undefined {
    try {
      return runAs(owner, () => describeContent(getValue()))
    }
    catch {
      return undefined
    }
  }

  provided.read = () => {
    const value = read()
    if (isReadByWrapper() && wasOpenedByCall(gateOf(nuxtApp))) rendered ??= describe(() => value)
    return value
  }

  nuxtApp.hooks.hookOnce('app:rendered', () => {
    // An entry that was replaced has its own warning, and a page that has failed is not served.
    const isServed = readEntries(store.all, key).includes(entry) && !isDropped(owner) && !nuxtApp.payload.error
    if (rendered === undefined || !isServed) return
    const final = describe(() => toValue(source))
    if (final !== undefined && final !== rendered) mistakes.NPD_CHANGED_AFTER_CALL({ key, provider: describeComponent(owner) })
  })
}

/** A wrapper's own slot runs as its layout, and async content runs later. An outlet's slot waits for the whole page. */
function isReadByWrapper(): boolean {
  const current = getCurrentInstance()
  const waiter = current && findWaiterAround(current)
  return isRenderingAfterGate() || Boolean(waiter && isWrapper(waiter))
}

/** Equal for two values with the same data. A getter may make a new array each time, and a second fetch replaces data with its equal. */
function describeContent(value: unknown): string {
  const seen = new Set<object>()
  return JSON.stringify([value], (name, found: unknown) => {
    // Vue writes to such fields of a component as it uses it.
    if (name.startsWith('__')) return
    const part = isRef(found) ? found.value : found
    if (typeof part === 'bigint') return String(part)
    if (typeof part !== 'object' || part === null) return part
    if (seen.has(part)) return 'seen'
    seen.add(part)
    if (part instanceof Map || part instanceof Set) return [...part]
    return isData(part) ? part : 'opaque'
  })
}

/** Not an instance of a class, such as an API's client, nor a vnode or what is marked raw. Those change with no change on the page. */
function isData(value: object): boolean {
  const prototype = Object.getPrototypeOf(value)
  const isPlain = Array.isArray(value) || prototype === Object.prototype || prototype === null
  return isPlain && !('__v_skip' in value)
}
