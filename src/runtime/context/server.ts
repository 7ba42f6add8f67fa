// Whom a function works for on the server, where one request may run a function that another has made.
import { findInstance } from '../internals/component/instance'
import type { Instance } from '../internals/component/instance'
import { isLeftOver } from '../internals/component/left-over'
import { NO_LOADS } from '../internals/loads/loads'
import { appOf } from '../internals/nuxt/app'
import { contextOf, inheritContext } from './context'
import type { Context, Invocation } from './context'
import { findEntered, hasStorage, runningRequest } from './request'
import { tryUseNuxtApp } from '#app/nuxt'
import type { NuxtApp } from '#app/nuxt'

/** `outer` is the context of the function around this one. */
export function captureOnServer(outer?: Context): Invocation {
  const request = runningRequest()
  const context = findCaller(request, outer)
  // A callback that runs with no component current may be a fetch's handler, or a part of a hook.
  const safeLoads = context === outer ? NO_LOADS : undefined
  return { context, request, safeLoads }
}

/** A home-made promise can resume a function in another request. The function then starts afresh. */
export function confirmOnServer(invocation: Invocation): Invocation {
  const hasMoved = hasStorage && invocation.request !== runningRequest()
  return hasMoved ? captureOnServer(invocation.context) : invocation
}

function findCaller(request: NuxtApp | undefined, outer?: Context): Context {
  // A component has entered another request through `runWithContext`. An answer for either request could leak.
  const entered = findEntered()
  if (entered?.isDisputed) return {}

  // Another request may have made the function. With no storage that cannot be ruled out unless a request has been entered.
  const isForeign = outer !== undefined && outer.nuxtApp !== request

  // A running component wins, as it does for useState.
  const instance = findRunningInstance(request, isForeign)
  if (instance) return contextOf(instance)

  const inherited = outer && !isForeign && inheritContext(outer)
  if (inherited) return inherited
  if (!request) return {}
  if (entered) return { nuxtApp: request }

  const isOfRequest = outer?.nuxtApp === request || isRestoredByNuxt(request)
  return isOfRequest ? { nuxtApp: request, isAnonymous: true } : {}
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
function isRestoredByNuxt(request: NuxtApp): boolean {
  return !findInstance() && tryUseNuxtApp() === request
}
