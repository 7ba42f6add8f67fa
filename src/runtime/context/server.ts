// Whom a function works for on the server, where one request may run a function that another has made.
import { findInstance } from '../internals/instance'
import type { Instance } from '../internals/instance'
import { isLeftOver } from '../internals/left-over'
import { appOf } from '../internals/nuxt'
import { contextOf, inheritContext } from './context'
import type { Context } from './context'
import { findEntered, hasStorage, runningRequest } from './request'
import { tryUseNuxtApp } from '#app/nuxt'
import type { NuxtApp } from '#app/nuxt'

/** `outer` is the context of the function around this one. A listener is a function that takes nothing from its caller. */
export function captureOnServer(outer?: Context, isListener?: boolean): Context {
  const request = runningRequest()
  return { ...findCaller(request, outer, isListener), request }
}

/** A generator or a home-made promise can resume a function in another request. The function then starts afresh. */
export function confirmOnServer(context: Context): Context {
  const hasMoved = hasStorage && context.request !== runningRequest()
  return hasMoved ? captureOnServer(context) : context
}

function findCaller(request: NuxtApp | undefined, outer?: Context, isListener?: boolean): Context {
  // A component has entered another request through `runWithContext`. An answer for either request could leak.
  const entered = findEntered()
  if (entered?.isDisputed) return { isAnonymous: true }

  const isRequestKnown = hasStorage || request !== undefined
  const isForeign = outer !== undefined && isRequestKnown && outer.nuxtApp !== request

  // A running component wins, as it does for useState.
  const instance = findRunningInstance(request, isForeign)
  if (instance) return contextOf(instance)

  const inherited = outer && !isForeign && inheritContext(outer)
  if (inherited) return { ...inherited, isFiredByOther: false, safeFetches: 0 }
  if (entered) return { nuxtApp: request }
  if (isRestoredByNuxt(request)) return { nuxtApp: request, isAnonymous: true }
  if (!isForeign) return { nuxtApp: outer?.nuxtApp, isAnonymous: true }

  // A shared emitter runs all its listeners in the request that fires it. A listener can only carry its own request's values.
  const subscriber = isListener && inheritContext(outer)
  return subscriber ? { ...subscriber, isFiredByOther: true, safeFetches: 0 } : { isAnonymous: true }
}

/** Vue's current component, unless it is only left over: from another request, or from a setup that has paused or ended. */
function findRunningInstance(request: NuxtApp | undefined, isForeign: boolean): Instance | undefined {
  const instance = findInstance()
  // A page may render a Vue app of its own, such as an email, and that has no Nuxt app.
  if (!instance || !appOf(instance)) return
  if (request && appOf(instance) !== request) return
  // With only one request involved, a left-over component cannot carry anything across.
  const isOneRequest = request !== undefined && !isForeign
  return isOneRequest || !isLeftOver(instance) ? instance : undefined
}

/** Nuxt restores its context after an `await` in a plugin or a middleware. That context may be stale, so the storage must agree. */
function isRestoredByNuxt(request: NuxtApp | undefined): boolean {
  return request !== undefined && !findInstance() && tryUseNuxtApp() === request
}
