// The browser's rounds. They follow the server's, so that all that depends on order is the same on both sides.
import type { Instance } from '../internals/component/instance'
import { findArrival } from '../internals/component/suspense'
import { createSignal } from '../signal'
import { settleTree, waitingLast } from './browser'
import { runRounds } from './rounds'
import { useNuxtApp } from '#app/nuxt'

interface Waiter {
  instance: Instance
  /** The lowest go first. */
  getTurn: () => number
  release: () => void
}

/** By what they arrive with: the root while the app hydrates, and else the Suspense of a navigation. */
const waitersByArrival = /* @__PURE__ */ new WeakMap<object, Set<Waiter>>()

/** Resolves once all that arrives with `instance` has settled, wrappers included, and all with a lower turn have rendered. */
export function waitForTurn(instance: Instance, getTurn: () => number): Promise<void> {
  const nuxtApp = useNuxtApp()
  // The server waits for what is in the app's own `<Suspense>`. A navigation does not, so neither may an outlet.
  const followsServer = nuxtApp.isHydrating && nuxtApp.payload.serverRendered
  const suspense = followsServer ? null : findArrival(instance)
  const isAwaited = (other: Instance): boolean => !suspense || findArrival(other) === suspense
  const arrival = suspense ?? instance.root

  const waiters = waitersByArrival.get(arrival) ?? new Set()
  waitersByArrival.set(arrival, waiters)
  if (!waiters.size) void runRounds(nuxtApp, () => settleTree(instance.root, { isAwaited }), () => releaseRound(waiters))

  const [released, release] = createSignal()
  waiters.add({ instance, getTurn, release })
  waitingLast.add(instance)
  return released
}

function releaseRound(waiters: Set<Waiter>): boolean {
  const turns = new Map([...waiters].map(waiter => [waiter, waiter.getTurn()]))
  const lowest = [...turns.values()].reduce((a, b) => Math.min(a, b))
  for (const [waiter, turn] of turns) {
    if (turn > lowest) continue
    waiters.delete(waiter)
    waitingLast.delete(waiter.instance)
    waiter.release()
  }
  return waiters.size > 0
}
