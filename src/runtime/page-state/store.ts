import { shallowRef } from 'vue'
import type { ShallowRef } from 'vue'
import { stateOf } from '../app-state'
import { brief, errors, toError } from '../diagnostics/catalogue'
import { createStore } from '../entries/store'
import type { Entry, Store } from '../entries/store'
import { findAncestor } from '../internals/instance'
import type { Instance } from '../internals/instance'
import type { NuxtApp } from '#app/nuxt'

export interface Provided {
  read: () => unknown
  /** The lazily hydrated component that the provider is in. */
  lazyAncestor?: Instance
  /** Takes the entry out again. */
  remove: () => void
}

export interface PageStateStore {
  all: Store<Provided>
  /** Browser only: the entries that are on screen. */
  shown: Store<Provided>
  /** A component has one entry for each key. */
  byOwner: WeakMap<Instance, Map<string, Entry<Provided>>>
  /** Nuxt's own flag is not reactive. Never set on the server. */
  isHydrated: ShallowRef<boolean>
  /** Development on the server only: who has read each key, and whether as a list. */
  readers?: Map<string, Map<Instance, boolean>>
}

export function usePageStateStore(nuxtApp: NuxtApp): PageStateStore {
  return stateOf(nuxtApp).pageState ??= createPageStateStore(nuxtApp)
}

function createPageStateStore(nuxtApp: NuxtApp): PageStateStore {
  const isHydrated = shallowRef(!import.meta.server && !nuxtApp.isHydrating)
  if (import.meta.client) {
    nuxtApp.hook('app:suspense:resolve', () => {
      isHydrated.value = true
    })
  }
  return { all: createStore(), shown: createStore(), byOwner: new WeakMap(), isHydrated }
}

/** Removes what the owner of `entry` has provided for that key so far. */
export function replacePrevious({ byOwner }: PageStateStore, entry: Entry<Provided>): void {
  const own = byOwner.get(entry.owner) ?? new Map<string, Entry<Provided>>()
  const previous = own.get(entry.key)
  entry.isShown = previous?.isShown
  previous?.value.remove()
  byOwner.set(entry.owner, own.set(entry.key, entry))
}

/** The entry's value, or `undefined` if `reader` is not to see it yet. */
export function readValue({ isHydrated }: PageStateStore, { value }: Entry<Provided>, reader?: Instance): unknown {
  const { read, lazyAncestor } = value
  if (!lazyAncestor || isHydrated.value) return read()
  // A lazy provider may or may not run while the app hydrates. Until then only readers that hydrate with it see its value.
  const hydratesWithProvider = reader && findAncestor(reader, ancestor => ancestor === lazyAncestor)
  return hydratesWithProvider ? read() : undefined
}

export function noOwnerError(composable: string, key: string): Error {
  if (import.meta.server || import.meta.dev) return toError(errors.NPD_NO_OWNER({ composable, key }))
  return new Error(brief('NPD_NO_OWNER', `${composable}(${JSON.stringify(key)}) has no owner`))
}
