/*
 * `useAsyncData` keeps each running fetch in `nuxtApp._asyncDataPromises`. It stores the promise once
 * the handler has returned, and reads it back in the setup of each component that uses the key.
 */
import type { NuxtApp } from '#app/nuxt'

export interface Fetch {
  isRunning: boolean
  /** Resolves when the fetch settles, or when another of the same key takes its place. */
  ended: Promise<void>
  end: () => void
}

export function watchFetches(nuxtApp: NuxtApp, onUse: (fetch: Fetch) => void): void {
  const fetches = new Map<string, Fetch>()
  nuxtApp._asyncDataPromises = new Proxy(nuxtApp._asyncDataPromises, {
    set(promises, key: string, promise?: Promise<unknown>) {
      fetches.get(key)?.end()
      if (promise) fetches.set(key, createFetch(promise))
      return Reflect.set(promises, key, promise)
    },
    get(promises, key: string) {
      const fetch = fetches.get(key)
      if (fetch?.isRunning) onUse(fetch)
      return promises[key]
    },
  })
}

function createFetch(promise: Promise<unknown>): Fetch {
  let resolve: () => void
  const fetch: Fetch = {
    isRunning: true,
    ended: new Promise(r => resolve = r),
    end() {
      fetch.isRunning = false
      resolve()
    },
  }
  promise.then(fetch.end, fetch.end)
  return fetch
}
