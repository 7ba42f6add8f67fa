import { shallowReactive, toRaw } from 'vue'
import { isVueHelper } from '../internals/instance'
import type { Instance } from '../internals/instance'
import { isRouterView } from '../internals/router'

/** Compared from left to right; the higher wins. */
export type Rank = [routeDepth: number, componentDepth: number, order: number]

export interface EntryOptions {
  /** By default, the deepest owner wins, and then the latest. */
  rank?: Rank
  /** Browser only. By default, whether the owner is. */
  isOnScreen?: () => unknown
}

/** What a component offers under a key. */
export interface Entry<Value> extends EntryOptions {
  key: string
  owner: Instance
  value: Value
  rank: Rank
  /** Browser only. Unset until the owner first comes on screen. */
  shown?: boolean
}

export interface Store<Value> {
  /** The winner first. Reading a key is reactive. Writers read the raw map, so that an effect can write without depending on it. */
  entries: Map<string, Array<Entry<Value>>>
  /** Browser only: set once the screen is being followed. Holds the components whose setup threw. */
  failed?: WeakSet<Instance>
}

export function createStore<Value>(): Store<Value> {
  return { entries: shallowReactive(new Map()) }
}

export function peekEntries<Value>(store: Store<Value>, key: string): Array<Entry<Value>> {
  return toRaw(store.entries).get(key) ?? []
}

/** Keeps the entries of `key` that pass `test`, and tells its readers to look again. */
export function keepEntries<Value>(store: Store<Value>, key: string, test: (entry: Entry<Value>) => unknown): void {
  const kept = peekEntries(store, key).filter(test)
  if (kept.length) store.entries.set(key, kept)
  else store.entries.delete(key)
}

/** Adds an entry, in place of the one that `owner` already has for `key`. */
export function addEntry<Value>(store: Store<Value>, key: string, owner: Instance, value: Value, options?: EntryOptions): Entry<Value> {
  const entries = peekEntries(store, key)
  // Setups finish in another order on the server than in the browser, but they start in the same one.
  const order = entries.reduce((latest, { rank }) => owner.isMounted ? Math.max(latest, rank[2]) : latest, owner.uid)
  const replaced = entries.find(entry => entry.owner === owner)
  const entry: Entry<Value> = { key, owner, value, ...options, rank: options?.rank ?? [...depthOf(owner), order], shown: replaced?.shown }

  // The sort is stable, so the new entry wins a tie.
  store.entries.set(key, [entry, ...entries.filter(other => other !== replaced)]
    .sort(({ rank: a }, { rank: b }) => b[0] - a[0] || b[1] - a[1] || b[2] - a[2]))
  return entry
}

function depthOf(owner: Instance): [routeDepth: number, componentDepth: number] {
  let routes = 0
  let components = 0
  for (let instance: Instance | null = owner; instance; instance = instance.parent) {
    if (isRouterView(instance)) routes++
    else if (!routes && !isVueHelper(instance)) components++
  }
  return [routes, components]
}
