import { computed } from 'vue'
import type { ComputedRef } from 'vue'
import { contextOf } from '../context'
import { isArriving, isLeaving } from '../internals/suspense'
import { noContextError, noteRead } from '../page-state/messages'
import { useStore } from '../page-state/store'
import type { PageState, PageStateKey, PageStateValue, UntypedKey } from '../page-state/types'
import { useNuxtApp } from '#app/nuxt'
import type { NuxtApp } from '#app/nuxt'

/** The value that the page on screen provides for `key`, or else `fallback`, as a readonly ref. */
export function usePageState<Key extends PageStateKey>(key: Key): ComputedRef<PageStateValue<Key> | undefined>
export function usePageState<Key extends keyof PageState>(key: Key, fallback: PageState[Key]): ComputedRef<PageState[Key]>
export function usePageState<Key extends keyof PageState>(key: Key, fallback: null): ComputedRef<PageState[Key] | null>
export function usePageState<Value, Key extends string = string>(key: UntypedKey<Key>, fallback: Value): ComputedRef<Value>
export function usePageState(this: unknown, key: string, fallback?: unknown): ComputedRef<unknown> {
  const context = contextOf(this)
  const findApp = (): NuxtApp => {
    const nuxtApp = import.meta.server ? context.nuxtApp : useNuxtApp()
    if (!nuxtApp) throw noContextError('usePageState', key)
    return nuxtApp
  }
  findApp()

  return computed(() => {
    const { instance } = context
    const store = useStore(findApp())
    void store.changed.value
    if (import.meta.server && import.meta.dev && instance) noteRead(store, key, instance)

    // A reader that arrives with the next page sees the screen as it is going to be.
    const ahead = import.meta.client && isArriving(instance)
    for (const entry of store.entries) {
      if (entry.key !== key) continue
      const visible = import.meta.server || (ahead ? entry.shown !== false && !isLeaving(entry.owner) : entry.shown)
      if (visible && entry.value.value !== undefined) return entry.value.value
    }
    return fallback
  })
}
