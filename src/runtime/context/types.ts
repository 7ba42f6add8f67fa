import type { Fetch } from '../internals/fetches'
import type { Instance } from '../internals/instance'
import type { NuxtApp } from '#app/nuxt'

/** Whom a function works for. What cannot be known for sure is missing. */
export interface Context {
  nuxtApp?: NuxtApp
  instance?: Instance
  /** Server only: the request is known, but the caller may be anyone. Otherwise no instance means a plugin, a middleware or a listener. */
  isAnonymous?: boolean
  /** The function sets up something that many components use, such as a Pinia store. */
  isShared?: boolean
  /** Server only: the fetches that cannot be waiting for this function. Unset until it first pauses, as that is all of them. */
  safeFetches?: Fetch[]
}
