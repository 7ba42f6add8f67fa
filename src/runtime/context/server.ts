import { findInstance } from '../internals/instance'
import { appOf } from '../internals/nuxt'
import { enter, inherit } from './component'
import { findRequest, injectApp } from './request'
import type { Context, Entrance } from './types'

export function captureOnServer(outer?: Context, entrance?: Entrance): Context {
  if (outer && entrance === 'called') return { ...outer }
  if (outer && entrance === 'chained') return { ...outer, safeFetches: outer.safeFetches ?? [] }

  const instance = findInstance()
  // A shared emitter runs all its listeners in the request that fires it.
  const nuxtApp = (entrance === 'registered' && outer?.nuxtApp) || findRequest(instance, outer?.nuxtApp)
  if (nuxtApp && instance && appOf(instance) === nuxtApp) return enter(nuxtApp, instance)

  // A function that one request made and another has found in a cache works for neither.
  const inherited = outer && (!nuxtApp || outer.nuxtApp === nuxtApp) ? inherit(outer) : {}
  if (!inherited.instance && nuxtApp && injectApp() === nuxtApp) return { nuxtApp, isOutside: true }
  return { ...inherited, safeFetches: [] }
}
