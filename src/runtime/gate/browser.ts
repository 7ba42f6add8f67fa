import type { Instance } from '../internals/instance'
import { isArriving } from '../internals/suspense'
import { settleTree } from '../settle/browser'
import { createGate } from './gate'
import type { Gate } from './gate'
import { describeCall, measureWait } from './timing'
import type { NuxtApp } from '#app/nuxt'

interface BrowserGate extends Gate {
  /** The components that wait for this gate or opened it. */
  users: Array<Instance | undefined>
}

/** The gate of this hydration or navigation. It lasts as long as anyone who used it is still arriving. */
export function joinGate(nuxtApp: NuxtApp & { _gate?: BrowserGate }, instance?: Instance): BrowserGate {
  let gate = nuxtApp._gate
  if (!gate?.users.some(isArriving)) {
    if (import.meta.dev && gate && !gate.opening) gate.cause = 'the next navigation'
    gate?.release()
    gate = nuxtApp._gate = Object.assign(createGate(nuxtApp), { users: [] })
  }
  gate.users.push(instance)
  return gate
}

/** Gives `result` once the gate is open: at once, or as a promise for async setup to return. */
export function afterGate<Result>(gate: BrowserGate, { root }: Instance, result: Result): Result | Promise<Result> {
  return gate.isOpen ? result : gate.wait(() => result, () => settleTree(root, gate))
}

/** A page that is on screen, or abandoned, has nothing to open. */
export function callInBrowser(nuxtApp: NuxtApp, instance?: Instance): Promise<void> | undefined {
  if (!isArriving(instance)) return
  const gate = joinGate(nuxtApp, instance)
  if (import.meta.dev && !gate.opening) gate.cause = describeCall(instance)
  return gate.open()
}

/** Development only. */
export function measureWrapper(gate: BrowserGate, wrapper: Instance): void {
  const start = performance.now()
  if (!gate.isOpen) void afterGate(gate, wrapper, undefined)?.then(() => measureWait(wrapper, start, gate.cause))
}
