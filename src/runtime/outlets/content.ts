// What the browser's outlets and teleports share.
import { watch } from 'vue'
import type { Instance } from '../internals/instance'
import type { Portal } from '../internals/portal'
import { followScreen } from '../page-state/screen'
import { addEntry, createStore, keepEntries } from '../page-state/store'
import type { EntryOptions, Store } from '../page-state/store'
import { MARKER_ATTRIBUTE } from './markup'
import { useNuxtApp } from '#app/nuxt'
import type { NuxtApp } from '#app/nuxt'

/** A teleport's nodes. They are in an outlet's element, or else in a detached one. */
export interface Content extends Portal {
  isInFallback?: boolean
  /** Unset while the nodes are the server's, and their teleport has not hydrated. */
  teleport?: Instance
}

export interface Outlet {
  element?: Element
  /** It is inside teleported content. */
  isNested: boolean
  /** A teleport has been in its fallback. */
  hasTeleport?: boolean
}

interface OutletStores {
  teleports: Store<Content>
  outlets: Store<Outlet>
  /** The server's contents, by their marker. */
  served: Record<string, Content>
}

export function useOutletStores(nuxtApp: NuxtApp & { _outlets?: OutletStores } = useNuxtApp()): OutletStores {
  return nuxtApp._outlets ||= { teleports: createStore(), outlets: createStore(), served: {} }
}

/** The content that the server put in an outlet for `marker`. Whichever of outlet and teleport hydrates first finds it. */
export function findServed(marker: string): Content | undefined {
  const { served } = useOutletStores()
  const container = !served[marker] && document.querySelector(`[${MARKER_ATTRIBUTE}="${marker}"]`)
  return container ? served[marker] = { container } : served[marker]
}

/** Keeps `value` in `store`, under a name that may change, for as long as its owner is on screen. */
export function offer<Value>(store: Store<Value>, getName: () => string, owner: Instance, value: Value, options: EntryOptions): void {
  watch(getName, (name, old) => {
    if (old) keepEntries(store, old, entry => entry.owner !== owner)
    if (name) followScreen(store, addEntry(store, name, owner, value, options))
  }, { immediate: true })
}
