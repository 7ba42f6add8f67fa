// How the server sees that all else has settled: a walk that awaits each promise in what Vue has rendered.
import { perApp } from '../app-state'
import { bufferOf, isAsync, teleportBuffersOf } from '../internals/buffers/buffer'
import type { Buffer, Item } from '../internals/buffers/buffer'
import type { Instance } from '../internals/component/instance'
import { findRunningOnce } from '../internals/nuxt/app'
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

/** An item with a detour: what a walk takes in its place. */
type Detoured = Work & { detour?: () => Work[] }

interface Rendering {
  /** What Vue has rendered so far. */
  rootBuffer?: Buffer
  /** True once the HTML has a slot that is going to hydrate after the page. */
  hasLateSlot?: boolean
}

export const renderingOf = /* @__PURE__ */ perApp((): Rendering => ({}))

/** Makes each walk look at what `findInside` gives in place of `item`, and only the first time that it gets there. */
export function walkInside(item: Item, findInside: () => Work[]): void {
  (item as Detoured).detour = findInside
}

/** For an `item` that itself waits for a walk, and holds nothing. */
export function skipInWalks(item: Item): void {
  walkInside(item, () => [])
}

/** For a buffer that a walk may come to in several ways. Returns what to push in its place. */
export function walkOnlyOnce(buffer: Buffer): Buffer {
  const outer = bufferOf(buffer)
  walkInside(outer, () => [buffer])
  return outer
}

/**
 * For a `part` of the HTML that itself waits for a walk, as a wrapper does. The walk must not wait for that part in turn,
 * nor for a boundary that awaits it, and looks at what `findInside` gives. Returns what to push in the part's place.
 */
export function markAsWaiting(instance: Instance, part: Promise<Buffer>, findInside: () => Work[]): Promise<Buffer> {
  // A promise of its own, so that `findInside` may give `part`.
  let pushed = part.then<Buffer>()
  for (const boundary of boundariesOf(instance)) pushed = boundary.admit(pushed)
  walkInside(pushed, findInside)
  return pushed
}

/** Resolves when `work` has settled. It never rejects. */
export async function settle(work: Work[], { skip, isNeeded = () => true }: Limits = {}): Promise<void> {
  // The walk often starts in a component whose parents have not returned their buffers yet.
  await undefined

  // The next step is on top.
  const stack: Work[] = [() => work]
  function pushInOrder(steps: Work[]): void {
    for (let index = steps.length - 1; index >= 0; index--) {
      const step = steps[index] as Work
      if (typeof step === 'function' || isAsync(step)) stack.push(step)
    }
  }

  const taken = new Set<Work>()
  function takeOnce(detour: () => Work[]): void {
    if (!taken.has(detour)) pushInOrder(detour())
    taken.add(detour)
  }

  while (stack.length && isNeeded()) {
    const step = stack.pop() as Detoured
    if (step.detour) takeOnce(step.detour)
    else if (typeof step === 'function') pushInOrder(step())
    else if (Array.isArray(step)) pushInOrder(step)
    // If the promise fails, the render reports the error or a boundary catches it.
    else if (step instanceof Promise && !skip?.has(step)) stack.push(await step.catch(() => ''))
  }
}

/** Walks the whole app. */
export function settleApp(nuxtApp: NuxtApp, limits?: Limits): Promise<void> {
  const seen = new Set<unknown>()
  function takeNew<Kind>(items: Kind[]): Kind[] {
    const unseen = items.filter(item => typeof item === 'object' && !seen.has(item))
    for (const item of unseen) seen.add(item)
    return unseen
  }

  // Vue's `<Teleport>` and `callOnce` are outside the root's buffer, and each may start more of either.
  function findWorkOutsideRoot(): Work[] {
    const work: Work[] = takeNew(Object.values(teleportBuffersOf(nuxtApp.ssrContext)).flat())
    const runningOnce = takeNew(findRunningOnce(nuxtApp))
    if (runningOnce.length) work.push(Promise.allSettled(runningOnce).then(() => []))
    return work.length ? [...work, findWorkOutsideRoot] : []
  }

  const findRoot = (): Work[] => [renderingOf(nuxtApp).rootBuffer ?? '']
  return settle([findRoot, findWorkOutsideRoot], limits)
}
