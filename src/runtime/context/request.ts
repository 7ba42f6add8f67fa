/*
 * Which request is running. Vue's current instance and Nuxt's context are globals, and after an
 * `await` either may be another request's. An AsyncLocalStorage follows each request by itself.
 */
import type { AsyncLocalStorage } from 'node:async_hooks'
import { hasInjectionContext, inject } from 'vue'
import { hasAwaited } from '../internals/instance'
import type { Instance } from '../internals/instance'
import type { NuxtApp } from '#app/nuxt'

const APP_KEY = 'nuxt-page-dependencies:app'
const storage = import.meta.server ? createStorage() : undefined

/** Not imported: a worker without Node compatibility must still build, and must not get a stub that forgets. */
function createStorage(): AsyncLocalStorage<NuxtApp> | undefined {
  try {
    const host: { AsyncLocalStorage?: typeof AsyncLocalStorage, process?: NodeJS.Process } = globalThis
    const Storage = host.AsyncLocalStorage ?? host.process?.getBuiltinModule('node:async_hooks').AsyncLocalStorage
    return Storage && new Storage()
  }
  catch {
    return undefined
  }
}

export function runInRequest<Result, Args extends unknown[]>(nuxtApp: NuxtApp, run: (...args: Args) => Result, ...args: Args): Result {
  return storage ? storage.run(nuxtApp, run, ...args) : run(...args)
}

/** Makes plugins, middleware and listeners run in the request too. An island's would otherwise run in that of its page. */
export function followRequest(nuxtApp: NuxtApp): void {
  const { vueApp } = nuxtApp
  const { runWithContext } = vueApp.provide(APP_KEY, nuxtApp)
  // This is called often. V8 would optimise a closure anew after each full garbage collection.
  vueApp.runWithContext = (runInRequest<unknown, [() => unknown]>).bind(null, nuxtApp, runWithContext) as typeof runWithContext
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
