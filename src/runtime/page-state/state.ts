import { shallowRef } from 'vue'
import type { ShallowRef } from 'vue'
import { findAncestor } from '../internals/instance'
import type { Instance } from '../internals/instance'
import { createStore } from './store'
import type { Entry, Store } from './store'
import type { NuxtApp } from '#app/nuxt'

export interface Provided {
  read: () => unknown
  /** The lazily hydrated component that the provider is in. */
  lazy: Instance | null
}

export interface State extends Store<Provided> {
  /** Nuxt's own flag is not reactive. Never set on the server. */
  isHydrated: ShallowRef<boolean>
  /** Development on the server only: who has read each key. */
  readers?: Map<string, Set<Instance>>
}

export function useStateStore(nuxtApp: NuxtApp & { _pageState?: State }): State {
  if (!nuxtApp._pageState) {
    const isHydrated = shallowRef(!import.meta.server && !nuxtApp.isHydrating)
    if (import.meta.client) nuxtApp.hook('app:suspense:resolve', () => void (isHydrated.value = true))
    nuxtApp._pageState = { ...createStore(), isHydrated }
  }
  return nuxtApp._pageState
}

/** The value of the best entry for `key` that passes `isVisible` and has one. */
export function readState(state: State, key: string, reader: Instance | undefined, isVisible: (entry: Entry<Provided>) => unknown): unknown {
  for (const entry of state.entries.get(key) ?? []) {
    const { read, lazy } = entry.value
    // A lazy provider may or may not run while the app hydrates. Until then only readers that hydrate with it see it.
    const isDue = !lazy || state.isHydrated.value || (reader && findAncestor(reader, ancestor => ancestor === lazy))
    const value = isDue && isVisible(entry) ? read() : undefined
    if (value !== undefined) return value
  }
}
