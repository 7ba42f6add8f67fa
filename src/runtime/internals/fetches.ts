/*
 * `useAsyncData` keeps each running fetch in `nuxtApp._asyncDataPromises`. It stores the promise once
 * the handler has returned, and reads it back in the setup of each component that uses the key.
 * These are classes because V8 would optimise a request's closures anew after each full garbage collection.
 */
import { findInstance } from './instance'
import type { Instance } from './instance'
import type { NuxtApp } from '#app/nuxt'

type Promises = NuxtApp['_asyncDataPromises']

export class Fetch {
  /** The components that started or joined it. */
  users = new Set<Instance | null>()
  isRunning = true
  /** Resolves when the fetch settles, or when another of the same key takes its place. */
  ended: Promise<void>
  private resolve?: () => void

  constructor(promise: Promise<unknown>, private onEnd: () => void) {
    this.ended = new Promise(resolve => this.resolve = resolve)
    const end = this.end.bind(this)
    promise.then(end, end)
  }

  end(): void {
    if (!this.isRunning) return
    this.isRunning = false
    this.onEnd()
    this.resolve?.()
  }
}

class Watcher implements ProxyHandler<Promises> {
  running = new Map<string, Fetch>()

  set(promises: Promises, key: string, promise?: Promise<unknown>): boolean {
    this.running.get(key)?.end()
    if (promise) this.running.set(key, new Fetch(promise, () => this.running.delete(key)))
    return Reflect.set(promises, key, promise)
  }

  get(promises: Promises, key: string): unknown {
    this.running.get(key)?.users.add(findInstance())
    return promises[key]
  }
}

/** Returns the app's running fetches by key, and keeps that up to date. */
export function watchFetches(nuxtApp: NuxtApp): Map<string, Fetch> {
  const watcher = new Watcher()
  nuxtApp._asyncDataPromises = new Proxy(nuxtApp._asyncDataPromises, watcher)
  return watcher.running
}
