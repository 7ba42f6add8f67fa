// What components offer under a key: a provider its value, a teleport its content, an outlet itself.
import { shallowReactive, shallowRef, toRaw, triggerRef } from 'vue'
import type { ShallowRef } from 'vue'
import { isKeepAlive, isLoader, isTransition } from '../internals/component/instance'
import type { Instance } from '../internals/component/instance'
import { isRouterView } from '../internals/nuxt/router'

/** Decides which single entry wins: the deepest route, then the deepest component, then the latest. */
export interface Rank {
  routeDepth: number
  componentDepth: number
  time: number
}

export interface Entry<Value = unknown> {
  key: string
  owner: Instance
  value: Value
  rank: Rank
  /** Browser only. Unset until the entry first comes on screen. */
  isShown?: boolean
  /** Browser only. The owner is fading out while its successor already shows, as in a cross-fade. */
  isReplaced?: boolean
}

interface Group<Value> {
  /** The winner first. Kept in order, because each row of a list may add one and then read. */
  entries: Array<Entry<Value>>
  changed: ShallowRef<void>
}

/** Entries by key. Reading is reactive. Writers use the raw collections, so that an effect can write without depending on them. */
export type Store<Value> = Map<string, Group<Value>>

export function createStore<Value>(): Store<Value> {
  return shallowReactive(new Map())
}

/** The entries of one kind. */
export interface Offers<Value> {
  /** In the browser this includes those that are arriving or kept alive. */
  all: Store<Value>
  /** Browser only: those that are on screen. */
  shown: Store<Value>
}

export function createOffers<Value>(): Offers<Value> {
  return { all: createStore(), shown: createStore() }
}

/** The entries of `key`, the winner first. The list is the store's own, so it is not for keeping. */
export function readEntries<Value>(store: Store<Value>, key: string): ReadonlyArray<Entry<Value>> {
  const group = store.get(key)
  void group?.changed.value
  return group?.entries ?? []
}

export function addEntry<Value>(store: Store<Value>, entry: Entry<Value>): void {
  const group = toRaw(store).get(entry.key)
  if (!group) return void store.set(entry.key, { entries: [entry], changed: shallowRef() })

  const { entries, changed } = group
  const index = entries.findIndex(other => compareRanks(entry, other) < 0)
  entries.splice(index < 0 ? entries.length : index, 0, entry)
  triggerRef(changed)
}

export function removeEntry<Value>(store: Store<Value>, entry: Entry<Value>): void {
  const group = toRaw(store).get(entry.key)
  const index = group?.entries.indexOf(entry) ?? -1
  if (!group || index < 0) return

  const { entries, changed } = group
  entries.splice(index, 1)
  if (entries.length) triggerRef(changed)
  else store.delete(entry.key)
}

function compareRanks(a: Entry, b: Entry): number {
  return b.rank.routeDepth - a.rank.routeDepth
    || b.rank.componentDepth - a.rank.componentDepth
    // A kept-alive page that returns is older than the page that it replaces.
    || Number(a.isReplaced ?? false) - Number(b.isReplaced ?? false)
    || b.rank.time - a.rank.time
}

/** The rank of an entry that `owner` offers now. */
export function rankOf(owner: Instance): Rank {
  let routeDepth = 0
  let componentDepth = 0
  for (let ancestor: Instance | null = owner; ancestor; ancestor = ancestor.parent) {
    if (isRouterView(ancestor)) routeDepth++
    else if (routeDepth === 0 && !isVueHelper(ancestor)) componentDepth++
  }
  return { routeDepth, componentDepth, time: timeOf(owner) }
}

/** Browser only: the latest time that an entry has had. */
let latestTime = 0

/** Far less than the step from one component's id to the next. */
const MOMENT = 2 ** -20

function timeOf({ uid, isMounted }: Instance): number {
  // Setups end in another order on the server than in the browser, but they start in the same order, which `uid` counts.
  if (import.meta.server) return uid
  // A component that offers an entry after it has mounted is later than all so far.
  const time = isMounted ? Math.max(latestTime, uid) + MOMENT : uid
  latestTime = Math.max(latestTime, time)
  return time
}

/** These add no depth: the server does not even render them all. */
function isVueHelper(instance: Instance): boolean {
  return isKeepAlive(instance) || isLoader(instance) || isTransition(instance)
}
