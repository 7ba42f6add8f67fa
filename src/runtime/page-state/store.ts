import { handleError, shallowRef } from 'vue'
import type { ShallowRef } from 'vue'
import { perApp } from '../app-state'
import { hasStorage } from '../context/request'
import { brief, errors, toError } from '../diagnostics/catalogue'
import { createOffers, rankOf } from '../entries/store'
import type { Entry, Offers } from '../entries/store'
import { findAncestor, WATCH_GETTER } from '../internals/component/instance'
import type { Instance } from '../internals/component/instance'
import { isLazilyHydrated } from '../internals/nuxt/app'
import type { NuxtApp } from '#app/nuxt'

export interface Provided {
  read: () => unknown
  /** The lazily hydrated component that the provider is in. */
  lazyAncestor?: Instance
  /** Takes the entry out again. */
  remove: () => void
}

export interface PageStateStore extends Offers<Provided> {
  /** A component has one entry for each key. */
  byOwner: WeakMap<Instance, Map<string, Entry<Provided>>>
  /** Nuxt's own flag is not reactive. Never set on the server. */
  isHydrated: ShallowRef<boolean>
}

export const pageStateOf = /* @__PURE__ */ perApp((nuxtApp: NuxtApp): PageStateStore => {
  const isHydrated = shallowRef(!import.meta.server && !nuxtApp.isHydrating)
  if (!import.meta.server) nuxtApp.hook('app:suspense:resolve', () => void (isHydrated.value = true))
  return { ...createOffers(), byOwner: new WeakMap(), isHydrated }
})

/** An entry in place of what `owner` has provided for `key` so far. It is not on offer yet. */
export function createEntry({ byOwner }: PageStateStore, key: string, owner: Instance, provided: Provided): Entry<Provided> {
  const own = byOwner.get(owner) ?? new Map<string, Entry<Provided>>()
  const previous = own.get(key)
  const value = { ...provided, lazyAncestor: findAncestor(owner, isLazilyHydrated) }
  const entry = { key, owner, value, rank: rankOf(owner), isShown: previous?.isShown }

  previous?.value.remove()
  byOwner.set(owner, own.set(key, entry))
  return entry
}

/** A reader runs the provider's getter, but an error in it is the provider's, as from one of its watchers. */
export function reportGetterError(error: unknown, owner: Instance): void {
  // In development Vue would otherwise throw it again, here in the reader.
  const throwInDevelopment = false
  handleError(error, owner, WATCH_GETTER, throwInDevelopment)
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
  const lacksStorage = import.meta.server && !hasStorage
  if (import.meta.server || import.meta.dev) return toError(errors.NPD_NO_OWNER({ composable, key, lacksStorage }))
  return new Error(brief('NPD_NO_OWNER', `${composable}(${JSON.stringify(key)}) has no owner`))
}
