import type { Fetch } from '../internals/fetches'
import type { Instance } from '../internals/instance'
import type { NuxtApp } from '#app/nuxt'

/** Whom a function works for. What cannot be known for sure is missing. */
export interface Context {
  nuxtApp?: NuxtApp
  instance?: Instance
  /** The function is part of a plugin, a middleware or a hook's listener. */
  isOutside?: boolean
  /** The function sets up something that many components use, such as a Pinia store. */
  isShared?: boolean
  /** Server only: the fetches that cannot be waiting for this function. Unset until it first pauses, as that is all of them. */
  safeFetches?: Fetch[]
}

/**
 * What the transform knows of how an inner function is entered:
 * - `called`: only by the function around it.
 * - `chained`: as the callback of a promise.
 * - `registered`: by whatever the function around it handed it to, such as an emitter.
 */
export type Entrance = 'called' | 'chained' | 'registered'
