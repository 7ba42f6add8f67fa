import { findTeleported, isAsync } from '../internals/buffer'
import type { Buffer, Item } from '../internals/buffer'
import { findRunningOnce } from '../internals/nuxt'
import type { NuxtApp } from '#app/nuxt'

type App = NuxtApp & { _rootBuffer?: Buffer }

export function keepRootBuffer(nuxtApp: App, buffer: Buffer): Buffer {
  return nuxtApp._rootBuffer = buffer
}

/** "All else has settled" on the server: awaits every promise but `waiting`. It goes in document order, so it rejects no later than the render. */
export async function settleApp(nuxtApp: App, waiting: Set<unknown>, isNeeded: () => boolean): Promise<void> {
  // The first wrapper is often created before the root has returned its buffer.
  await undefined
  const stack: Item[] = [nuxtApp._rootBuffer ?? []]
  const seen = new Set<unknown>()
  while (isNeeded()) {
    if (!stack.length) stack.push(...findOutsideRoot(nuxtApp, seen))
    const item = stack.pop()
    if (item === undefined) return
    if (Array.isArray(item)) stack.push(...item.filter(isAsync).reverse())
    else if (!waiting.has(item)) stack.push(await item)
  }
}

/** Work that the root's buffer does not hold, and that is not in `seen` yet. */
function findOutsideRoot(nuxtApp: NuxtApp, seen: Set<unknown>): Item[] {
  const isNew = (item: unknown): boolean => typeof item === 'object' && !seen.has(item) && !!seen.add(item)
  const teleported = findTeleported(nuxtApp.ssrContext).filter(isNew)
  const once = findRunningOnce(nuxtApp).filter(isNew)
  return once.length ? [...teleported, Promise.allSettled(once).then(() => [])] : teleported
}
