import { computed } from 'vue'
import type { ComputedRef } from 'vue'
import { defineComposable } from '../context/capture'
import type { Context } from '../context/context'
import { findEntries, useReadableStore } from '../page-state/read'
import { readValue } from '../page-state/store'
import type { PageState, PageStateKey, PageStateValue, UntypedKey } from '../page-state/types'

interface UsePageState {
  <Key extends PageStateKey>(key: Key): ComputedRef<PageStateValue<Key> | undefined>
  <Key extends keyof PageState>(key: Key, fallback: PageState[Key]): ComputedRef<PageState[Key]>
  <Key extends keyof PageState>(key: Key, fallback: null): ComputedRef<PageState[Key] | null>
  <Value, Key extends string = string>(key: UntypedKey<Key>, fallback: Value): ComputedRef<Value>
}

/** The value that the page on screen provides for `key`, or else `fallback`, as a readonly ref. */
export const usePageState = /* @__PURE__ */ defineComposable<UsePageState>((context: Context, key: string, fallback?: unknown) => {
  const store = useReadableStore(context, 'usePageState', key)
  const reader = context.instance
  return computed(() => {
    for (const entry of findEntries(store, key, reader)) {
      const value = readValue(store, entry, reader)
      if (value !== undefined) return value
    }
    return fallback
  })
})
