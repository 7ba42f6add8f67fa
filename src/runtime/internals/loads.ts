// What a component loads on the server: Nuxt's fetches, and whatever its `onServerPrefetch` hooks await.
import { countFetches, isFetchOf, runningFetches, untilIdle } from './fetches'
import type { Instance } from './instance'
import { claimPrefetches, countPrefetches } from './prefetches'

/** How many of each kind the component had at some moment. */
export interface LoadCount {
  fetches: number
  prefetches: number
}

export const NO_LOADS: LoadCount = { fetches: 0, prefetches: 0 }

export function countLoads(instance: Instance): LoadCount {
  return { fetches: countFetches(instance), prefetches: countPrefetches(instance) }
}

/** Starts some loads, if need be, and returns a promise for each that is running. */
type Stage = () => Array<Promise<unknown>>

/** The component's first loads, in the stages to await one after the other. The hooks come last, as one may read a fetch's data. */
export function planLoads(instance: Instance, count: LoadCount): Stage[] {
  const fetches = runningFetches(instance).filter(fetch => fetch.index < count.fetches)
  const hooks = claimPrefetches(instance, count.prefetches)
  if (!fetches.length && !hooks.length) return []

  // When the component itself restarts a key, the new handler may be the caller. The wait for that key then ends.
  const awaitFetches: Stage = () => fetches.map(fetch => Promise.race([untilIdle(instance, fetch), fetch.superseded]))
  // Each of Nuxt's fetches has a hook too, which only returns its promise.
  const isOwnLoad = (result: unknown): result is Promise<unknown> => result instanceof Promise && !isFetchOf(instance, result)
  const startHooks: Stage = () => hooks.map(hook => hook()).filter(isOwnLoad)
  return [awaitFetches, startHooks]
}
