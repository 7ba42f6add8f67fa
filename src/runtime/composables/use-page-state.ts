import { computed, isRef, unref } from 'vue'
import type { ComputedRef, MaybeRef } from 'vue'
import { defineComposable } from '../context/capture'
import type { Invocation } from '../context/context'
import { runAs } from '../internals/component/late-code'
import { findEntries, useReadableStore } from '../page-state/read'
import { readValue } from '../page-state/store'
import type { PageState, PageStateKey, PageStateValue, UntypedKey } from '../page-state/types'

interface UsePageState {
  <Key extends PageStateKey>(key: Key): ComputedRef<PageStateValue<Key> | undefined>
  <Key extends keyof PageState>(key: Key, fallback: MaybeRef<PageState[Key]>): ComputedRef<PageState[Key]>
  <Key extends keyof PageState>(key: Key, fallback: MaybeRef<PageState[Key] | null>): ComputedRef<PageState[Key] | null>
  // `null` and `[]` say nothing of the value, so it is as untyped as that of a bare `ref()`.
  <Value = Untyped, Key extends string = string>(key: UntypedKey<Key>, fallback: null): ComputedRef<Value | null>
  <List extends readonly unknown[] = Untyped[], Key extends string = string>(key: UntypedKey<Key>, fallback: never[]): ComputedRef<List>
  <Value, Key extends string = string>(key: UntypedKey<Key>, fallback: MaybeRef<Value>): ComputedRef<Value>
}

// eslint-disable-next-line @typescript-eslint/no-explicit-any
type Untyped = any

/** The value that the page on screen provides for `key`, or else `fallback`, as a readonly ref. The fallback may be a ref. */
export const usePageState = /* @__PURE__ */ defineComposable<UsePageState>(({ context }: Invocation, key: string, fallback?: unknown) => {
  const store = useReadableStore(context, 'usePageState', key)
  const reader = context.instance
  return computed(() => {
    for (const entry of findEntries(store, key, reader)) {
      const value = readValue(store, entry, reader)
      if (value !== undefined) return value
    }
    return reader && isRef(fallback) ? runAs(reader, () => fallback.value) : unref(fallback)
  })
})
