/*
 * Which request is running. Vue's current instance and Nuxt's context are globals, and after an
 * `await` either may be another request's. An AsyncLocalStorage follows each request by itself.
 */
import { hasInjectionContext, inject } from 'vue'
import { hasAwaited } from '../internals/instance'
import type { Instance } from '../internals/instance'
import { runInRequest, stayInRequest, storage } from './storage'
import type { NuxtApp } from '#app/nuxt'

const APP_KEY = 'nuxt-page-dependencies:app'

/** Makes plugins, middleware and listeners run in the request too. An island's would otherwise run in that of its page. */
export function followRequest(nuxtApp: NuxtApp): void {
  const { vueApp } = nuxtApp
  const { runWithContext } = vueApp.provide(APP_KEY, nuxtApp)
  // This is called often. V8 would optimise a closure anew after each full garbage collection.
  vueApp.runWithContext = (runInRequest<unknown, [() => unknown]>).bind(null, nuxtApp, runWithContext) as typeof runWithContext
  stayInRequest(nuxtApp)
}

/** The app of `runWithContext`, or else of the current instance. */
export function injectApp(): NuxtApp | undefined {
  return hasInjectionContext() ? inject<NuxtApp | undefined>(APP_KEY, undefined) : undefined
}

/** `enclosing` is the request of the function around the running one. */
export function findRequest(instance: Instance | null, enclosing?: NuxtApp): NuxtApp | undefined {
  if (storage) return storage.getStore()
  // Only an instance whose setup has awaited can be left over from another request.
  return enclosing && instance && hasAwaited(instance) ? enclosing : injectApp()
}
