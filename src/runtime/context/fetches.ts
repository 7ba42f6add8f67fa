import { watchFetches } from '../internals/fetches'
import type { Fetch } from '../internals/fetches'
import type { Instance } from '../internals/instance'
import { appOf } from '../internals/nuxt'
import type { NuxtApp } from '#app/nuxt'

type App = NuxtApp & { _fetches?: Map<string, Fetch> }

/** Server only: notes which component starts, or joins, each of Nuxt's fetches. */
export function followFetches(nuxtApp: App): void {
  nuxtApp._fetches = watchFetches(nuxtApp)
}

/** Only its own app is asked, so it does no harm if the instance was current during another request's fetch. */
export function runningFetches(instance: Instance): Fetch[] {
  const { _fetches }: App = appOf(instance)
  return [..._fetches?.values() ?? []].filter(fetch => fetch.users.has(instance))
}
