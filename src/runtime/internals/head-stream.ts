/*
 * A streamed response sends the head's entries in the order in which they were added, and then forgets them. The browser takes the
 * last to arrive, whatever its index: see `renderStreamUpdates` in unjs/unhead. Server only.
 */
import { toValue } from 'vue'
import { perApp } from '../app-state'
import { reserveHeadOrder } from './head-order'
import type { Instance } from './instance'
import { appOf } from './nuxt'

interface HeadEntry {
  input: unknown
}

interface StreamedHead {
  resolvedOptions: object
  entries: Map<number, HeadEntry>
  push: (input: unknown, options?: object) => { _i: number, dispose: () => void }
}

/** The entries since the first slot began to wait, by index. Always empty if the head is not streamed. */
const entriesOf = /* @__PURE__ */ perApp((nuxtApp) => {
  const all = new Map<number, HeadEntry>()
  const head = nuxtApp.ssrContext?.head as unknown as StreamedHead
  if (!('experimentalStreamKey' in head.resolvedOptions)) return { head, all }

  const { push } = head
  head.push = (input, options) => {
    const entry = push.call(head, input, options)
    const { _i: index, dispose } = entry
    all.set(index, head.entries.get(index) as HeadEntry)
    entry.dispose = () => {
      all.delete(index)
      dispose()
    }
    return entry
  }
  return { head, all }
})

/** For an entry that is sent again. If a getter has changed a script since, the browser would run both. */
function withoutCode(entry: HeadEntry): HeadEntry {
  const { script, noscript, style, ...input } = toValue(entry.input) as Record<string, unknown> ?? {}
  return { ...entry, input }
}

/** As a slot starts to wait. Returns a function that runs its render, and ranks its head tags as if it had not waited. */
export function reserveServedHeadOrder(slot: Instance): <Result>(render: () => Result) => Result {
  const openReservation = reserveHeadOrder(slot)
  const { head, all } = entriesOf(appOf(slot))

  return (render) => {
    const earlierCount = all.size
    openReservation()
    const result = render()
    if (all.size === earlierCount) return result

    // What outranks the slot's entries is sent after them, once more if need be.
    const lowest = Math.min(...[...all.keys()].slice(earlierCount))
    for (const index of [...all.keys()].filter(other => other >= lowest).sort((a, b) => a - b)) {
      const unsent = head.entries.get(index)
      head.entries.delete(index)
      head.entries.set(index, unsent ?? withoutCode(all.get(index) as HeadEntry))
    }
    return result
  }
}
