// What the browser's outlets and teleports share.
import { watch } from 'vue'
import type { Instance } from '../internals/instance'
import type { Portal } from '../internals/portal'
import { followScreen } from '../page-state/screen'
import { addEntry, createStore, keepEntries } from '../page-state/store'
import type { EntryOptions, Rank, Store } from '../page-state/store'
import { MARKER_ATTRIBUTE } from './markup'
import { useNuxtApp } from '#app/nuxt'
import type { NuxtApp } from '#app/nuxt'

/** A teleport's nodes. They are in an outlet's element, or else in a detached one. */
export interface Content extends Portal {
  /** Unset while the nodes are the server's, and their teleport has not hydrated. */
  teleport?: Instance
}

export interface Outlet {
  element?: Element
  /** A teleport has been in its fallback. */
  hasTeleport?: boolean
}

interface Outlets {
  teleports: Store<Content>
  outlets: Store<Outlet>
  /** The server's contents, by their marker. */
  served: Map<string, Content | undefined>
}

export function useOutlets(nuxtApp: NuxtApp & { _browserOutlets?: Outlets } = useNuxtApp()): Outlets {
  return nuxtApp._browserOutlets ||= { teleports: createStore(), outlets: createStore(), served: new Map() }
}

/** The content that the server put in an outlet for `marker`. Whichever of outlet and teleport hydrates first finds it. */
export function findServed({ served }: Outlets, marker: string): Content | undefined {
  const container = served.has(marker) ? null : document.querySelector(`[${MARKER_ATTRIBUTE}="${marker}"]`)
  if (container) served.set(marker, { container })
  return served.get(marker)
}

/** The server's order holds among its teleports. One that mounts in the browser is later than all of them. */
export function rankOf(marker: string): Rank {
  const [routeDepth = 0, componentDepth = 0, order = 0] = marker.split(',').map(Number)
  return [routeDepth, componentDepth, order - 1e9]
}

/** Keeps `value` in `store`, under a name that may change, for as long as its owner is on screen. */
export function offer<Value>(store: Store<Value>, getName: () => string, owner: Instance, value: Value, options: EntryOptions): void {
  watch(getName, (name, old) => {
    if (old) keepEntries(store, old, entry => entry.owner !== owner)
    if (name) followScreen(store, addEntry(store, name, owner, value, options))
  }, { immediate: true })
}
