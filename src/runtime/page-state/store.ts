import { shallowRef, triggerRef } from 'vue'
import type { ComputedRef, ShallowRef } from 'vue'
import { isVueHelper } from '../internals/instance'
import type { Instance } from '../internals/instance'
import type { NuxtApp } from '#app/nuxt'

export interface Entry {
  key: string
  owner: Instance
  value: ComputedRef<unknown>
  /** Compared from left to right; the higher wins. */
  rank: [routeDepth: number, componentDepth: number, order: number]
  /** Browser only. Unset until the owner first comes on screen. */
  shown?: boolean
}

export interface Store {
  /** The winner first. Not reactive, so that an effect can provide without depending on it. */
  entries: Entry[]
  changed: ShallowRef<unknown>
  /** Browser only: set once the screen is being followed. Holds the components whose setup threw. */
  failed?: WeakSet<Instance>
  /** Development on the server only: who has read each key. */
  readers?: Map<string, Set<Instance>>
}

export function useStore(nuxtApp: NuxtApp & { _pageState?: Store }): Store {
  return nuxtApp._pageState ||= { entries: [], changed: shallowRef() }
}

export function removeEntries(store: Store, test: (entry: Entry) => boolean): void {
  const kept = store.entries.filter(entry => !test(entry))
  if (kept.length === store.entries.length) return
  store.entries = kept
  triggerRef(store.changed)
}

/** Adds an entry, in place of the one that `owner` already has for `key`. */
export function addEntry(store: Store, key: string, owner: Instance, value: Entry['value']): Entry {
  // Setups finish in another order on the server than in the browser, but they start in the same one.
  const order = owner.isMounted ? Math.max(owner.uid, ...store.entries.map(entry => entry.rank[2])) : owner.uid
  const replaced = store.entries.find(entry => entry.key === key && entry.owner === owner)
  const entry: Entry = { key, owner, value, rank: [...depthOf(owner), order], shown: replaced?.shown }

  // The sort is stable, so the new entry wins a tie.
  store.entries = [entry, ...store.entries.filter(other => other !== replaced)]
    .sort(({ rank: a }, { rank: b }) => b[0] - a[0] || b[1] - a[1] || b[2] - a[2])
  triggerRef(store.changed)
  return entry
}

function depthOf(owner: Instance): [routeDepth: number, componentDepth: number] {
  let routes = 0
  let components = 0
  for (let instance: Instance | null = owner; instance; instance = instance.parent) {
    if (instance.type.name === 'RouterView') routes++
    else if (!routes && !isVueHelper(instance)) components++
  }
  return [routes, components]
}
