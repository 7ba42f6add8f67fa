import { watchFetches } from '../internals/fetches'
import type { Fetch } from '../internals/fetches'
import { findInstance } from '../internals/instance'
import type { Instance } from '../internals/instance'
import { appOf } from '../internals/nuxt'
import type { NuxtApp } from '#app/nuxt'

type Fetching = Instance & { _fetches?: Set<Fetch> }

/** Server only: notes which component starts, or joins, each of Nuxt's fetches. */
export function followFetches(nuxtApp: NuxtApp): void {
  watchFetches(nuxtApp, (fetch) => {
    const instance: Fetching | null = findInstance()
    if (instance && appOf(instance) === nuxtApp) (instance._fetches ||= new Set()).add(fetch)
  })
}

export function runningFetches({ _fetches }: Fetching): Fetch[] {
  return [..._fetches ?? []].filter(fetch => fetch.isRunning)
}
