import { getCurrentInstance, hasInjectionContext, inject } from 'vue'
import type { Instance } from '../internals/instance'
import { appOf } from '../internals/nuxt'
import { doubtResumedSetup } from './resumed-setup'
import { tryUseNuxtApp } from '#app/nuxt'
import type { NuxtApp } from '#app/nuxt'

/** Whom a function works for. Both are missing where that cannot be known for sure. */
export interface Context {
  nuxtApp?: NuxtApp
  instance: Instance | null
  /** Server only: set while `instance` may still turn out to be another request's. */
  doubt?: Promise<void>
}

export const APP_KEY = 'nuxt-page-dependencies:app'

/** The transform calls this on entry to a function. `outer` is the enclosing function's context. */
export function captureContext(outer?: Context): Context {
  const instance = getCurrentInstance()
  if (!instance && outer?.instance) return outer

  const context: Context = { instance }
  if (hasInjectionContext()) {
    // Nuxt's own context outlasts an `await`, so on the server it may be another request's. Vue's is exact.
    context.nuxtApp = import.meta.server ? (instance && appOf(instance)) ?? inject<NuxtApp | undefined>(APP_KEY, undefined) : tryUseNuxtApp()!
  }
  if (import.meta.server) doubtResumedSetup(context, outer)
  return context
}

/** The transform passes its context as `this`. Code that it has not seen passes none. */
export function contextOf(self: unknown): Context {
  return (self as Context | undefined)?.instance === undefined ? captureContext() : self as Context
}
