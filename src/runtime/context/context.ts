import { isInOwnScope } from '../internals/component/instance'
import type { Instance } from '../internals/component/instance'
import type { LoadCount } from '../internals/loads/loads'
import { appOf } from '../internals/nuxt/app'
import { isInDeepestPage } from '../internals/nuxt/router'
import { isArriving } from '../internals/component/suspense'
import type { NuxtApp } from '#app/nuxt'

/** Whom a function works for. */
export type Context = ComponentContext | AppContext | NoContext

export interface ComponentContext {
  nuxtApp: NuxtApp
  instance: Instance
  /** The function sets up something that many components use, such as a Pinia store. */
  isShared: boolean
}

/** An app with no component, as in a plugin, a middleware or a hook. */
export interface AppContext {
  nuxtApp: NuxtApp
  instance?: never
  /** Server only: the request is known, but the caller may be any part of it. */
  isAnonymous?: boolean
}

/** Not even the app is known for sure. */
export interface NoContext {
  nuxtApp?: never
  instance?: never
}

/** One run of a function that uses our composables. The transform keeps it in a variable. */
export interface Invocation {
  context: Context
  /** Server only: the request that was running when the function was entered. */
  request?: NuxtApp
  /** Server only: what the component had begun to load when the function first paused. A later load may be waiting for the function. */
  safeLoads?: LoadCount
}

/** The context of a function that is entered while `instance` is current. */
export function contextOf(instance: Instance): ComponentContext {
  return { nuxtApp: appOf(instance), instance, isShared: !isInOwnScope(instance) }
}

/** The context of an inner function that is entered with no component current, as after an `await`. */
export function inheritContext(outer: Context): ComponentContext | undefined {
  if (!outer.instance) return
  const { instance, isShared } = outer
  if (!isShared) return outer

  // Any component may call a store's action. The store's creator stands in only if it is in the page that is loading.
  const isLoading = import.meta.server || isArriving(instance)
  return isLoading && isInDeepestPage(instance) ? outer : undefined
}
