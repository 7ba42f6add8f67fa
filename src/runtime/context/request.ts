/*
 * Which request is running. Vue's current component and Nuxt's context are globals, so after an
 * `await` either may be another request's. An AsyncLocalStorage follows each request by itself.
 */
import type { AsyncLocalStorage } from 'node:async_hooks'
import type { NuxtApp } from '#app/nuxt'

/** Node copies the store into each timer, socket and promise that a request makes, and those may outlive it by hours. */
type WeakApp = Pick<WeakRef<NuxtApp>, 'deref'>

interface Host {
  AsyncLocalStorage?: typeof AsyncLocalStorage
  WeakRef?: typeof WeakRef
  process?: NodeJS.Process
}

const host: Host = globalThis
const storage = import.meta.server ? createStorage() : undefined

/** False in a worker without Node compatibility. */
export const hasStorage = Boolean(storage)

/** Set only while `runWithContext` is on the stack, so it cannot be left over for another request. */
let appInContext: NuxtApp | undefined

/** The class is not imported: a worker without Node compatibility must still build, and must not get a stub that forgets. */
function createStorage(): AsyncLocalStorage<WeakApp> | undefined {
  try {
    const Storage = host.AsyncLocalStorage ?? host.process?.getBuiltinModule('node:async_hooks').AsyncLocalStorage
    return Storage && new Storage()
  }
  catch {
    return undefined
  }
}

/** Older workers have no WeakRef. They need none, because a worker ends a request's timers and sockets with the request. */
function holdWeakly(nuxtApp: NuxtApp): WeakApp {
  return host.WeakRef ? new host.WeakRef(nuxtApp) : { deref: () => nuxtApp }
}

/** Without a storage, the request is known only in a plugin, a middleware or a hook. */
export function runningRequest(): NuxtApp | undefined {
  return storage ? storage.getStore()?.deref() : appInContext
}

/** True in a plugin, a middleware or a hook, up to its first `await`. */
export function isInRunWithContext(): boolean {
  return appInContext !== undefined
}

type Run = <Result>(work: () => Result) => Result

/** Makes the app's plugins, middleware and hooks run in its request. Returns a function that runs other work in it. */
export function followRequest(nuxtApp: NuxtApp): Run {
  const weakApp = holdWeakly(nuxtApp)
  const runInRequest: Run = work => storage ? storage.run(weakApp, work) : work()

  const { runWithContext } = nuxtApp.vueApp
  nuxtApp.vueApp.runWithContext = (work) => {
    const outerApp = appInContext
    appInContext = nuxtApp
    try {
      return runInRequest(() => runWithContext(work))
    }
    finally {
      appInContext = outerApp
    }
  }
  return runInRequest
}
