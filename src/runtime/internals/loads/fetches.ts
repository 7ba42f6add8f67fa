/*
 * Nuxt's fetches, on the server. `useAsyncData` keeps the promise of each running key in `nuxtApp._asyncDataPromises`,
 * and reads it back in the setup of each component that uses the key. A restart puts another promise in its place.
 */
import { perApp } from '../../app-state'
import { problems } from '../../diagnostics/catalogue'
import { createSignal } from '../../signal'
import { findInstance } from '../component/instance'
import type { Instance } from '../component/instance'
import { appOf } from '../nuxt/app'
import { noteRun } from './shared-keys'
import type { NuxtApp } from '#app/nuxt'

/** A key that a component has started or joined. */
export interface Fetch {
  key: string
  /** What Vue awaits before it renders the component. */
  promise: Promise<unknown>
  isSettled: boolean
  /** How many fetches the component had before this one. */
  index: number
  /** Resolves if the same component starts the key again. */
  superseded: Promise<void>
  supersede: () => void
}

interface Fetches {
  byKey: Map<string, Fetch>
  /** Those that have been superseded too. */
  promises: unknown[]
}

const fetchesByInstanceOf = /* @__PURE__ */ perApp(() => new WeakMap<Instance, Fetches>())

let hasWarned = false

/** Notes from now on which component uses which key, and when each key runs. */
export function followFetches(nuxtApp: NuxtApp): void {
  // A later Nuxt may keep them elsewhere. This runs in every request, so it must not fail then.
  if (!nuxtApp._asyncDataPromises) {
    if (!hasWarned) problems.NPD_FETCHES_UNKNOWN()
    hasWarned = true
    return
  }

  const fetchesByInstance = fetchesByInstanceOf(nuxtApp)
  nuxtApp._asyncDataPromises = new Proxy(nuxtApp._asyncDataPromises, {
    get(promises, key: string) {
      const promise = promises[key]
      const instance = findInstance()
      if (instance && promise instanceof Promise) {
        const fetches = fetchesByInstance.get(instance) ?? { byKey: new Map(), promises: [] }
        fetchesByInstance.set(instance, fetches)
        addFetch(fetches, key, promise)
      }
      return promise
    },
    set(promises, key: string, promise) {
      if (promise instanceof Promise) noteRun(nuxtApp, key, promise)
      return Reflect.set(promises, key, promise)
    },
  })
}

function addFetch(fetches: Fetches, key: string, promise: Promise<unknown>): void {
  const previous = fetches.byKey.get(key)
  if (previous?.promise === promise) return
  previous?.supersede()

  const [superseded, supersede] = createSignal()
  const fetch: Fetch = { key, promise, isSettled: false, index: fetches.promises.length, superseded, supersede }
  const noteSettled = (): void => {
    fetch.isSettled = true
  }
  promise.then(noteSettled, noteSettled)
  fetches.byKey.set(key, fetch)
  fetches.promises.push(promise)
}

/** Only the component's own app is asked, so it does no harm if the component was current during another request's fetch. */
function fetchesOf(instance: Instance): Fetches | undefined {
  return fetchesByInstanceOf(appOf(instance)).get(instance)
}

export function countFetches(instance: Instance): number {
  return fetchesOf(instance)?.promises.length ?? 0
}

/** The promise of each fetch that the component has had so far. */
export function listFetchPromises(instance: Instance): unknown[] {
  return [...fetchesOf(instance)?.promises ?? []]
}

/** Goes round the proxy, which would take the read for a component's. */
function promiseOf(nuxtApp: NuxtApp, key: string): Promise<unknown> | undefined {
  return Object.getOwnPropertyDescriptor(nuxtApp._asyncDataPromises, key)?.value
}

/** The component's fetches that are still running, or that anyone has restarted. */
export function runningFetches(instance: Instance): Fetch[] {
  const fetches = [...fetchesOf(instance)?.byKey.values() ?? []]
  return fetches.filter(({ key, isSettled }) => !isSettled || promiseOf(appOf(instance), key))
}

/** Resolves once the fetch has settled, and each restart of its key too. */
export async function untilIdle(instance: Instance, { key, promise }: Fetch): Promise<void> {
  let running: Promise<unknown> | undefined = promise
  while (running) {
    await Promise.allSettled([running])
    const next = promiseOf(appOf(instance), key)
    running = next === running ? undefined : next
  }
}
