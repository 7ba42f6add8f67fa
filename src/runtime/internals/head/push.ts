// The one place that wraps the head's `push`. The server does so in each request, and the browser once a slot has waited.

/** What Unhead 1, 2 and 3 have in common, but where a field says otherwise. */
export interface Head {
  push: (input: unknown, options?: object) => Entry
  /** Optional from Unhead 3 on. */
  hooks?: { callHook: (...args: unknown[]) => unknown }
  /** The next index. Unhead 1 has none, and in Unhead 3.1 it is a copy that never moves. */
  _entryCount: number
  /** By index, from Unhead 2 on. */
  entries: Map<number, unknown>
}

interface Entry {
  patch: (input: unknown) => void
  dispose: () => void
}

/** Gives each entry the index from `takeIndex`, if there is one. On the server, its input and each patch go through `bind`. */
export function wrapPush(head: Head, takeIndex: (head: Head) => number | undefined, bind?: (input: unknown) => unknown): void {
  const { push } = head
  head.push = (input, given) => {
    const index = takeIndex(head)
    const options = index ? { _index: index, ...given } : given
    if (!import.meta.server || !bind) return push.call(head, input, options)

    const entry = push.call(head, bind(input), options)
    const { patch } = entry
    entry.patch = next => patch.call(entry, bind(next))
    return entry
  }
}
