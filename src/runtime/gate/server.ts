import { onServerPrefetch } from 'vue'
import { perApp } from '../app-state'
import { runningFetches, untilIdle } from '../internals/fetches'
import type { Instance } from '../internals/instance'
import { countLoads, planLoads } from '../internals/loads'
import type { LoadCount } from '../internals/loads'
import { settleApp } from '../settle/server'
import { createGate } from './gate'
import { describeCall } from './timing'
import type { NuxtApp } from '#app/nuxt'

/** The request's gate. */
export const gateOf = /* @__PURE__ */ perApp(createGate)

/** Runs `render` when the gate, which must still be shut, opens. */
export function waitForGate<Result>(nuxtApp: NuxtApp, render: () => Result): Promise<Result> {
  const gate = gateOf(nuxtApp)
  return gate.wait(render, () => settleApp(nuxtApp, { skip: gate.waiting, isNeeded: () => !gate.opening }))
}

/** Opens the gate after what the caller has begun to load. In the browser the caller has that data at once, from the payload. */
export async function callOnServer(nuxtApp: NuxtApp, instance?: Instance, safeLoads?: LoadCount): Promise<unknown> {
  const gate = gateOf(nuxtApp)
  if (import.meta.dev && !gate.opening) gate.cause = describeCall(instance)
  if (!instance || gate.opening) return gate.open()

  const stages = planLoads(instance, safeLoads ?? countLoads(instance))
  // A hook must not start in the middle of setup.
  if (stages.length) await undefined
  for (const start of stages) {
    const running = gate.opening ? [] : start()
    // Waiting for the gate too puts this wait under the gate's timeout.
    if (running.length) await Promise.race([Promise.allSettled(running), waitForGate(nuxtApp, () => {})])
  }

  if (gate.opening || !runningFetches(instance).length) return gate.open()
  // A fetch's handler may be awaiting the caller. So the call returns now, and the gate opens before the component renders.
  onServerPrefetch(async () => {
    await Promise.all(runningFetches(instance).map(fetch => untilIdle(instance, fetch)))
    await gate.open()
  }, instance)
}
