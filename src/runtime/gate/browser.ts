import type { Instance } from '../internals/instance'
import { isArriving } from '../internals/suspense'
import { settleTree } from '../settle/browser'
import { createGate } from './gate'
import type { Gate } from './gate'
import type { NuxtApp } from '#app/nuxt'

interface BrowserGate extends Gate {
  /** The components that wait for this gate or opened it. */
  users: Array<Instance | null>
}

/** The gate of this hydration or navigation. It lasts as long as anyone who used it is still arriving. */
export function joinGate(nuxtApp: NuxtApp & { _gate?: BrowserGate }, instance: Instance | null): BrowserGate {
  let gate = nuxtApp._gate
  if (!gate?.users.some(isArriving)) {
    gate?.release()
    gate = nuxtApp._gate = Object.assign(createGate(nuxtApp), { users: [] })
  }
  gate.users.push(instance)
  return gate
}

/** Gives `result` once the gate is open: at once, or as a promise for async setup to return. */
export function afterGate<Result>(gate: BrowserGate, { root }: Instance, result: Result): Result | Promise<Result> {
  return gate.isOpen ? result : gate.wait(() => result, () => settleTree(root, gate.users, () => !gate.opening))
}
