import { computed } from 'vue'
import type { ComputedRef } from 'vue'
import { defineComposable } from '../context/capture'
import type { Context } from '../context/types'
import { readInBrowser } from '../page-state/browser'
import { noContextError } from '../page-state/messages'
import { readOnServer } from '../page-state/server'
import { useStateStore } from '../page-state/state'
import type { PageState, PageStateKey, PageStateValue, UntypedKey } from '../page-state/types'
import { useNuxtApp } from '#app/nuxt'

interface UsePageState {
  <Key extends PageStateKey>(key: Key): ComputedRef<PageStateValue<Key> | undefined>
  <Key extends keyof PageState>(key: Key, fallback: PageState[Key]): ComputedRef<PageState[Key]>
  <Key extends keyof PageState>(key: Key, fallback: null): ComputedRef<PageState[Key] | null>
  <Value, Key extends string = string>(key: UntypedKey<Key>, fallback: Value): ComputedRef<Value>
}

const read = import.meta.server ? readOnServer : readInBrowser

/** The value that the page on screen provides for `key`, or else `fallback`, as a readonly ref. */
export const usePageState = /* @__PURE__ */ defineComposable<UsePageState>((context: Context, key: string, fallback?: unknown) => {
  const nuxtApp = import.meta.server ? context.nuxtApp : useNuxtApp()
  if (!nuxtApp) throw noContextError('usePageState', key)
  const state = useStateStore(nuxtApp)
  return computed(() => {
    const value = read(state, key, context.instance)
    return value === undefined ? fallback : value
  })
})
