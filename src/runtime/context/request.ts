/*
 * Which request is running. Vue's current component and Nuxt's context are globals, so after an
 * `await` either may be another request's. An AsyncLocalStorage follows each request by itself.
 */
import type { AsyncLocalStorage } from 'node:async_hooks'
import { findInstance } from '../internals/component/instance'
import { isLeftOver } from '../internals/component/left-over'
import { appOf } from '../internals/nuxt/app'
import type { NuxtApp } from '#app/nuxt'

/** Node copies the store into each timer, socket and promise that a request makes, and those may outlive it by hours. */
type WeakApp = Pick<WeakRef<NuxtApp>, 'deref'>

interface Platform {
  AsyncLocalStorage?: typeof AsyncLocalStorage
  WeakRef?: typeof WeakRef
  process?: NodeJS.Process
}

const platform: Platform = globalThis
const storage = import.meta.server ? createStorage() : undefined

/** False in a worker without Node compatibility. */
export const hasStorage = Boolean(storage)

/** A getter of the head, or a call of `runWithContext`, in which Nuxt runs each plugin, middleware and hook up to its first `await`. */
interface Entered {
  nuxtApp: NuxtApp
  /** A component of another request has made the call. */
  isDisputed: boolean
}

/** Set only while that call is on the stack, so it cannot be left over for another request. */
let entered: Entered | undefined

/** The class is not imported: a worker without Node compatibility must still build, and must not get a stub that forgets. */
function createStorage(): AsyncLocalStorage<WeakApp> | undefined {
  try {
    const Storage = platform.AsyncLocalStorage ?? platform.process?.getBuiltinModule('node:async_hooks').AsyncLocalStorage
    return Storage && new Storage()
  }
  catch {
    return undefined
  }
}

/** Older workers have no WeakRef. They need none, because a worker ends a request's timers and sockets with the request. */
function holdWeakly(nuxtApp: NuxtApp): WeakApp {
  return platform.WeakRef ? new platform.WeakRef(nuxtApp) : { deref: () => nuxtApp }
}

/** Without a storage, the request is known only in a plugin, a middleware, a hook or the head. */
export function runningRequest(): NuxtApp | undefined {
  return storage ? storage.getStore()?.deref() : entered?.nuxtApp
}

export function findEntered(): Entered | undefined {
  return entered
}

function isCalledByOtherRequest(nuxtApp: NuxtApp): boolean {
  const instance = findInstance()
  const caller = instance && appOf(instance)
  if (!instance || !caller || caller === nuxtApp) return false
  const isCallerRunning = !storage || runningRequest() === caller
  return isCallerRunning && !isLeftOver(instance)
}

type Run = <Result>(work: () => Result) => Result

interface Runners {
  runInRequest: Run
  /** Also lets `work` use the composables with no component current, as a plugin may. */
  runAsApp: Run
}

/** Makes the app's plugins, middleware and hooks run in its request. Returns functions that run other work in it. */
export function followRequest(nuxtApp: NuxtApp): Runners {
  const weakApp = holdWeakly(nuxtApp)
  const runInRequest: Run = work => storage ? storage.run(weakApp, work) : work()

  const runAsApp: Run = (work) => {
    const outer = entered
    // Inside a call for the same app, the caller has been looked at already.
    if (outer?.nuxtApp !== nuxtApp) entered = { nuxtApp, isDisputed: isCalledByOtherRequest(nuxtApp) }
    try {
      return runInRequest(work)
    }
    finally {
      entered = outer
    }
  }

  const { runWithContext } = nuxtApp.vueApp
  nuxtApp.vueApp.runWithContext = work => runAsApp(() => runWithContext(work))
  return { runInRequest, runAsApp }
}
