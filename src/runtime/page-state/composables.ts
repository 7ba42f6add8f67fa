import { computed, toValue } from 'vue'
import type { ComputedRef, MaybeRefOrGetter } from 'vue'
import { isArriving, isLeaving } from '../browser/suspense'
import { contextOf } from '../context'
import type { Context } from '../context'
import type { App } from '../types'
import { noContextError, noteRead, warnIfReadEarly } from './messages'
import { followScreen } from './screen'
import { addEntry, removeEntries, useStore } from './store'
import type { PageState, PageStateKey, PageStateValue, UntypedKey } from './types'
import { useNuxtApp } from '#app/nuxt'

/**
 * Offers a value to `usePageState(key)` for as long as the calling component is on screen.
 * A function is a getter: to provide a function, return it from one.
 */
export function providePageState<Key extends PageStateKey>(key: Key, source: MaybeRefOrGetter<PageStateValue<Key> | undefined>): void
export function providePageState(this: unknown, key: string, source: unknown): void {
  provideIn(contextOf(this), key, source)
}

function provideIn(context: Context, key: string, source: unknown): void {
  const { nuxtApp, instance: owner } = context
  if (!nuxtApp || !owner) throw noContextError('providePageState', key)
  const store = useStore(nuxtApp)
  if (import.meta.client && (!owner.scope.active || store.failed?.has(owner))) return

  // An unmounted page stays on screen during its transition, while Nuxt already clears its data.
  const entry = addEntry(store, key, owner, computed(last => owner.scope.active ? toValue(source) : last))
  if (import.meta.client) return followScreen(store, entry)

  if (import.meta.dev) warnIfReadEarly(store, entry)
  context.doubt?.then(() => {
    if (context.instance === owner) return
    removeEntries(store, other => other === entry)
    provideIn(context, key, source)
  }).catch(console.error)
}

/** The value that the page on screen provides for `key`, or else `fallback`, as a readonly ref. */
export function usePageState<Key extends PageStateKey>(key: Key): ComputedRef<PageStateValue<Key> | undefined>
export function usePageState<Key extends keyof PageState>(key: Key, fallback: PageState[Key]): ComputedRef<PageState[Key]>
export function usePageState<Key extends keyof PageState>(key: Key, fallback: null): ComputedRef<PageState[Key] | null>
export function usePageState<Value, Key extends string = string>(key: UntypedKey<Key>, fallback: Value): ComputedRef<Value>
export function usePageState(this: unknown, key: string, fallback?: unknown): ComputedRef<unknown> {
  const context = contextOf(this)
  const findApp = (): App => {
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
