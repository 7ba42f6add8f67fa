import { isInOwnScope } from '../internals/instance'
import type { Instance } from '../internals/instance'
import { appOf } from '../internals/nuxt'
import { isInDeepestPage } from '../internals/router'
import { isArriving } from '../internals/suspense'
import type { NuxtApp } from '#app/nuxt'

/** Whom a function works for. What cannot be known for sure is missing. */
export interface Context {
  nuxtApp?: NuxtApp
  /** Missing in a plugin, a middleware or a hook, and when the caller is anonymous. */
  instance?: Instance
  /** The function sets up something that many components use, such as a Pinia store. */
  isShared?: boolean
  /** Server only: the caller may be any part of the app. */
  isAnonymous?: boolean
  /** Server only: the request that was running when the function was entered. */
  request?: NuxtApp
  /** Server only: the function is a listener that `nuxtApp` added and another request has fired. */
  isFiredByOther?: boolean
  /** Server only: how many fetches the component had when the function first paused. A later one may be waiting for the function. */
  safeFetches?: number
}

/** The context of a function that is entered while `instance` is current. */
export function contextOf(instance: Instance): Context {
  return { nuxtApp: appOf(instance), instance, isShared: !isInOwnScope(instance) }
}

/** The context of an inner function that is entered with no component current, as after an `await`. */
export function inheritContext(outer: Context): Context | undefined {
  const { instance, isShared } = outer
  if (!instance) return
  if (!isShared) return outer

  // Any component may call a store's action. The store's creator stands in only if it is in the page that is loading.
  const isLoading = import.meta.server || isArriving(instance)
  return isLoading && isInDeepestPage(instance) ? outer : undefined
}
