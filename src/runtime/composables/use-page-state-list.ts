import { computed } from 'vue'
import type { ComputedRef } from 'vue'
import { defineComposable } from '../context/capture'
import type { Invocation } from '../context/context'
import { keepIfSame, sortInTreeOrder } from '../entries/order'
import { findEntries, useReadableStore } from '../page-state/read'
import { readValue } from '../page-state/store'
import type { PageState } from '../page-state/types'

interface UsePageStateList {
  <Key extends keyof PageState>(key: Key): ComputedRef<Array<Exclude<PageState[Key], undefined>>>
  <Value = unknown>(key: string): ComputedRef<Value[]>
}

/** The values that all components on screen provide for `key`, a parent route's before its child's, as a readonly ref. */
export const usePageStateList = /* @__PURE__ */ defineComposable<UsePageStateList>(({ context }: Invocation, key: string) => {
  const store = useReadableStore(context, 'usePageStateList', key)
  const reader = context.instance
  // Apart from the values, so that a change of one value sorts nothing.
  const sorted = computed(() => sortInTreeOrder([...findEntries(store, key, reader, true)]))

  return computed<unknown[]>((last) => {
    const values = sorted.value.map(entry => readValue(store, entry, reader))
    return keepIfSame(values.filter(value => value !== undefined), last)
  })
})
