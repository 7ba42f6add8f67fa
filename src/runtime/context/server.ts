import { findInstance } from '../internals/instance'
import { appOf } from '../internals/nuxt'
import { enter, inherit } from './component'
import { findRequest, injectApp } from './request'
import type { Context } from './types'

/** `isRegistered` says that the function around this one has handed it to an emitter, a queue or the like. */
export function captureOnServer(outer?: Context, isRegistered?: boolean): Context {
  const instance = findInstance()
  // A shared emitter runs all its listeners in the request that fires it.
  const nuxtApp = (isRegistered && outer?.nuxtApp) || findRequest(instance, outer?.nuxtApp)
  if (nuxtApp && instance && appOf(instance) === nuxtApp) return enter(instance)

  // A function that one request made and another has found in a cache works for neither.
  const related = !nuxtApp || outer?.nuxtApp === nuxtApp ? outer : undefined
  const inherited = related && inherit(related)
  if (inherited) return { ...inherited, safeFetches: [] }
  return nuxtApp && injectApp() === nuxtApp ? { nuxtApp } : { nuxtApp: related?.nuxtApp, isAnonymous: true }
}
