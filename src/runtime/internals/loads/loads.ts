// What a component loads on the server: Nuxt's fetches, and whatever its `onServerPrefetch` hooks await.
import { countFetches, listFetchPromises, runningFetches, untilIdle } from './fetches'
import type { Instance } from '../component/instance'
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

/** Each starts its loads, if need be, and returns a promise for each that is running. */
export interface Loads {
  followFetches: () => Array<Promise<unknown>>
  startPrefetches: () => Array<Promise<unknown>>
}

/** The component's first loads. Nothing if it has none that may be running. */
export function claimLoads(instance: Instance, count: LoadCount): Loads | undefined {
  const fetches = runningFetches(instance).filter(fetch => fetch.index < count.fetches)
  const hooks = claimPrefetches(instance, count.prefetches)
  if (!fetches.length && !hooks.length) return

  // Each of Nuxt's fetches has a hook too, which only returns its promise.
  const fetchPromises = listFetchPromises(instance)
  const isOwnLoad = (result: unknown): result is Promise<unknown> => result instanceof Promise && !fetchPromises.includes(result)
  return {
    // When the component itself restarts a key, the new handler may be the caller. The wait for that key then ends.
    followFetches: () => fetches.map(fetch => Promise.race([untilIdle(instance, fetch), fetch.superseded])),
    startPrefetches: () => hooks.map(hook => hook()).filter(isOwnLoad),
  }
}
