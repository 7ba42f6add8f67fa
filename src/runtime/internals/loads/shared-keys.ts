/*
 * On the server Nuxt starts a key again for each component that uses it. In a plain slot the header's start and the page's overlap,
 * and give one result. A late slot would start the key after the page's run has ended, and set the shared status to `pending` just
 * as the page renders. So its components take the result of a run that ended while their slot waited.
 * Relies on each key's `execute`, which a use calls with the cause `initial`. Nuxt 3.15 and 3.16 have none, and fetch again.
 */
import { perApp } from '../../app-state'
import { findAncestor, findInstance } from '../component/instance'
import type { Instance } from '../component/instance'
import { appOf } from '../nuxt/app'
import type { NuxtApp } from '#app/nuxt'

/** What Nuxt keeps for a key in `nuxtApp._asyncData`. */
interface KeyState {
  execute?: (options?: { cause?: string }, ...rest: unknown[]) => Promise<unknown>
  status: { value: string }
}

/** One start of a key. */
interface Run {
  promise: Promise<unknown>
  /** How many runs had ended before this one. Unset while it is running. */
  endedAt?: number
  /** The components that have had its result. */
  takers: Set<Instance>
}

/** How many runs had ended as a slot began to wait, and as it rendered. */
interface Wait {
  from: number
  to: number
  /** Set once the event loop has gone on after the slot's render, if any run has failed. */
  isLongOver?: boolean
}

interface Timeline {
  /** How many runs have ended. */
  now: number
  hasFailure?: boolean
  latestRuns: Map<KeyState, Run>
  /** By the slot's `uid`, which a parent that is derived from it has too. */
  waits: Map<number, Wait>
}

const timelineOf = /* @__PURE__ */ perApp((): Timeline => ({ now: 0, latestRuns: new Map(), waits: new Map() }))

/** As a slot starts to wait. Returns a function to call just before it renders. */
export function noteWait(slot: Instance): () => void {
  const timeline = timelineOf(appOf(slot))
  const wait: Wait = { from: timeline.now, to: timeline.now }
  timeline.waits.set(slot.uid, wait)
  return () => {
    wait.to = timeline.now
    if (!timeline.hasFailure) return
    const noteOver = (): void => void (wait.isLongOver = true)
    setTimeout(noteOver)
    // A route of the app's own may renew a token before any timer is due. Not every runtime has this function.
    globalThis.setImmediate?.(noteOver)
  }
}

/** As anyone starts `key`. */
export function noteRun(nuxtApp: NuxtApp, key: string, promise: Promise<unknown>): void {
  const state = nuxtApp._asyncData[key] as KeyState | undefined
  if (!state) return
  const timeline = timelineOf(nuxtApp)
  if (!timeline.latestRuns.has(state)) shareWithLateSlots(state, timeline)

  const run: Run = { promise, takers: new Set() }
  const noteEnd = (): void => {
    run.endedAt = timeline.now++
    timeline.hasFailure ||= state.status.value === 'error'
  }
  promise.then(noteEnd, noteEnd)
  timeline.latestRuns.set(state, run)
}

function shareWithLateSlots(state: KeyState, { latestRuns, waits }: Timeline): void {
  const { execute } = state
  if (!execute) return
  const latestRun = (): Run => latestRuns.get(state) as Run

  function mayTake(user: Instance): boolean {
    const run = latestRun()
    const status = state.status.value
    // A key that has been cleared is idle.
    if (status !== 'success' && status !== 'error') return false
    // A second use, as after a token is renewed, is meant to fetch.
    if (run.takers.has(user)) return false

    const slot = findAncestor(user, ({ uid }) => hasEndedIn(run, waits.get(uid)))
    // A header that has joined a later run has waited for that in the slot's place.
    if (!slot) return findAncestor(user, ancestor => run.takers.has(ancestor)) !== undefined
    // Content that has awaited something may have removed the cause of an error. The page has rendered by then.
    return status === 'success' || !waits.get(slot.uid)?.isLongOver
  }

  /** Vue awaits this before it renders `user`, as it would a fetch. */
  async function take(user: Instance): Promise<unknown> {
    const { takers } = latestRun()
    // Uses with no `await` between them overlap in a plain slot too, and so count as one.
    queueMicrotask(() => takers.add(user))

    // The page goes on now, and a component in it may start the key again. `user` would then render as pending, so it joins that run.
    await new Promise(resolve => setTimeout(resolve))
    latestRun().takers.add(user)
    return latestRun().promise
  }

  state.execute = (options, ...rest) => {
    const user = findInstance()
    const isUse = options?.cause === 'initial'
    return isUse && user && mayTake(user) ? take(user) : execute(options, ...rest)
  }
}

function hasEndedIn({ endedAt = Infinity }: Run, wait?: Wait): boolean {
  return wait !== undefined && wait.from <= endedAt && endedAt < wait.to
}
