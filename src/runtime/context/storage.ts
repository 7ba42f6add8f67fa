// The AsyncLocalStorage that holds the app of the running request, on the hosts that have one.
import type { AsyncLocalStorage } from 'node:async_hooks'
import type { NuxtApp } from '#app/nuxt'

interface Host {
  AsyncLocalStorage?: typeof AsyncLocalStorage
  process?: NodeJS.Process
  navigator?: { userAgent?: string }
}

const host: Host = globalThis

export const storage = import.meta.server ? createStorage() : undefined

/** Not imported: a worker without Node compatibility must still build, and must not get a stub that forgets. */
function createStorage(): AsyncLocalStorage<NuxtApp> | undefined {
  try {
    const Storage = host.AsyncLocalStorage ?? host.process?.getBuiltinModule('node:async_hooks').AsyncLocalStorage
    return Storage && new Storage()
  }
  catch {
    return undefined
  }
}

/**
 * True from Node 24 on, where `enterWith` ends with the running task. Older storages write to a
 * resource, under `kResourceStore`, that later requests may share. Workers have no `enterWith`.
 */
const canStay = !!storage && !('kResourceStore' in storage) && !!host.navigator?.userAgent?.startsWith('Node.js')

export function runInRequest<Result, Args extends unknown[]>(nuxtApp: NuxtApp, run: (...args: Args) => Result, ...args: Args): Result {
  return storage ? storage.run(nuxtApp, run, ...args) : run(...args)
}

/**
 * Only saves time: Node copies all stores twice for each `runInRequest`, unless the request is already current.
 * An island does not stay, so that it can never take the place of its page.
 */
export function stayInRequest(nuxtApp: NuxtApp): void {
  if (canStay && !storage?.getStore()) storage?.enterWith(nuxtApp)
}
