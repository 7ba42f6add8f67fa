import { onBeforeUnmount } from 'vue'
import { perApp } from '../app-state'
import type { Instance } from '../internals/component/instance'
import { isArriving } from '../internals/component/suspense'
import { settleTree } from '../settle/browser'
import { createGate } from './gate'
import type { Gate } from './gate'
import { describeCall, measureWait } from './timing'
import type { NuxtApp } from '#app/nuxt'

const latestOf = /* @__PURE__ */ perApp((): { gate?: Gate } => ({}))

/** The gate of this hydration or navigation. A gate lasts as long as any component that has used it is still arriving. */
export function joinGate(nuxtApp: NuxtApp, instance?: Instance): Gate {
  const state = latestOf(nuxtApp)
  function dropIfOver(): void {
    if (state.gate?.users.some(isArriving)) return
    if (import.meta.dev && state.gate && !state.gate.opening) state.gate.cause = 'the next navigation'
    state.gate?.release()
    state.gate = undefined
  }
  dropIfOver()
  // The next layout may have no use for a gate, and the last gate would keep this one in memory.
  if (instance) onBeforeUnmount(dropIfOver, instance)

  state.gate ??= createGate(nuxtApp)
  state.gate.users.push(instance)
  return state.gate
}

/** Gives `result` once the gate is open: at once, or as a promise for async setup to return. */
export function afterGate<Result>(gate: Gate, { root }: Instance, result: Result): Result | Promise<Result> {
  if (gate.isOpen) return result
  return gate.wait(() => result, () => settleTree(root, { waiting: gate.users, isNeeded: () => !gate.opening }))
}

export function callInBrowser(nuxtApp: NuxtApp, instance?: Instance): Promise<unknown> | undefined {
  // A page that is on screen, or abandoned, has nothing to open.
  if (!isArriving(instance)) return
  const gate = joinGate(nuxtApp, instance)
  if (import.meta.dev && !gate.opening) gate.cause = describeCall(instance)
  return gate.open()
}

/** Development only. */
export async function measureWrapper(gate: Gate, wrapper: Instance): Promise<void> {
  const start = performance.now()
  await afterGate(gate, wrapper, undefined)
  measureWait(wrapper, start, gate.cause)
}
