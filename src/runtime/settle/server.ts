// "All else has settled" on the server: a walk that awaits each promise in what Vue has rendered.
import { findTeleported, isAsync, onRenderEnd } from '../internals/buffer'
import type { Buffer, Item } from '../internals/buffer'
import type { Instance } from '../internals/instance'
import { findRunningOnce } from '../internals/nuxt'
import { boundariesOf } from './regions'
import type { NuxtApp } from '#app/nuxt'

/** A function gives more work once the walk has got that far. */
export type Work = Item | (() => Work[])

interface Limits {
  /** Promises not to await. */
  skip?: Set<unknown>
  /** The walk ends early once this is false. */
  isNeeded?: () => boolean
}

type App = NuxtApp & { _rootBuffer?: Buffer }
type Detoured = Work & { _detour?: () => Work[] }

export function keepRootBuffer(nuxtApp: App, buffer: Buffer): Buffer {
  // The app outlives the quick garbage collections, and each of them would copy all that it holds.
  onRenderEnd(nuxtApp.ssrContext, () => nuxtApp._rootBuffer = undefined)
  return nuxtApp._rootBuffer = buffer
}

/** Makes each walk take `detour` in place of `item`. */
export function addDetour(item: Item, detour: () => Work[]): void {
  (item as Detoured)._detour = detour
}

/**
 * For a `part` of `instance` that itself waits for a walk, and so would block it, as would any boundary around it.
 * Walks take `detour` instead. Returns what to push in the part's place.
 */
export function hold(instance: Instance, part: Promise<Buffer>, detour: () => Work[]): Promise<Buffer> {
  // A promise of its own, so that the detour may name `part`.
  const held = boundariesOf(instance).reduce((inner, boundary) => boundary.hold(inner), part.then())
  addDetour(held, detour)
  return held
}

/** Resolves when `work` has settled. It never rejects. */
export async function settle(work: Work[], { skip, isNeeded }: Limits = {}): Promise<void> {
  // The walk often starts in a component whose parents have not returned their buffers yet.
  await undefined
  const stack: Work[] = [() => work]
  for (let next; (next = stack.pop()) !== undefined && isNeeded?.() !== false;) {
    const step = (next as Detoured)._detour ?? next
    if (step instanceof Promise) {
      try {
        if (!skip?.has(step)) stack.push(await step)
      }
      catch {
        // The render reports the error, or a boundary catches it.
      }
    }
    else if (Array.isArray(step)) pushReversed(stack, step, isAsync)
    else if (typeof step === 'function') pushReversed(stack, step())
  }
}

/** Makes no copy, as the walk runs for each request. */
function pushReversed<Kind extends Work>(stack: Work[], items: Kind[], isWanted?: (item: Kind) => boolean): void {
  for (let index = items.length - 1; index >= 0; index--) {
    const item = items[index]
    if (item && isWanted?.(item) !== false) stack.push(item)
  }
}

export function settleApp(nuxtApp: App, limits?: Limits): Promise<void> {
  const seen = new Set<unknown>()
  const isNew = (item: unknown): boolean => typeof item === 'object' && !seen.has(item) && !!seen.add(item)

  // Work that the root's buffer does not hold. It may start more of its kind.
  function outsideRoot(): Work[] {
    const work = findTeleported(nuxtApp.ssrContext).filter(isNew)
    const once = findRunningOnce(nuxtApp).filter(isNew)
    if (once.length) work.push(Promise.allSettled(once).then(() => []))
    return work.length ? [...work, outsideRoot] : []
  }
  return settle([() => [nuxtApp._rootBuffer ?? ''], outsideRoot], limits)
}
