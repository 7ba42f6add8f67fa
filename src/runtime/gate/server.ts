import { onServerPrefetch } from 'vue'
import { perApp } from '../app-state'
import type { Context } from '../context/context'
import { runningFetches, untilIdle } from '../internals/fetches'
import type { Fetch } from '../internals/fetches'
import { settleApp } from '../settle/server'
import { createGate } from './gate'
import { describeCall } from './timing'
import type { NuxtApp } from '#app/nuxt'

/** The request's gate. */
export const useGate = /* @__PURE__ */ perApp(createGate)

/** Runs `render` when the gate, which must still be shut, opens. */
export function waitForGate<Result>(nuxtApp: NuxtApp, render: () => Result): Promise<Result> {
  const gate = useGate(nuxtApp)
  return gate.wait(render, () => settleApp(nuxtApp, { skip: gate.waiting, isNeeded: () => !gate.opening }))
}

/** Opens the gate after the caller's fetches. In the browser the caller has their data at once, from the payload. */
export async function callOnServer(nuxtApp: NuxtApp, { instance, safeFetches = Infinity }: Context): Promise<unknown> {
  const gate = useGate(nuxtApp)
  if (import.meta.dev && !gate.opening) gate.cause = describeCall(instance)
  if (!instance || gate.opening) return gate.open()

  const safe = runningFetches(instance).filter(fetch => fetch.index < safeFetches)
  if (safe.length) {
    // Waiting for the gate too puts this wait under the gate's timeout.
    await Promise.race([untilAllIdle(nuxtApp, safe), waitForGate(nuxtApp, () => {})])
  }

  const unsafe = runningFetches(instance)
  if (!unsafe.length || gate.opening) return gate.open()
  // A fetch's handler may be awaiting the caller. So the call returns now, and the gate opens before the component renders.
  onServerPrefetch(async () => {
    await Promise.all(runningFetches(instance).map(fetch => untilIdle(nuxtApp, fetch)))
    await gate.open()
  }, instance)
}

/** When the caller's own component restarts a key, the new handler may be the caller. The wait for that key then ends. */
function untilAllIdle(nuxtApp: NuxtApp, fetches: Fetch[]): Promise<unknown> {
  return Promise.all(fetches.map(fetch => Promise.race([untilIdle(nuxtApp, fetch), fetch.superseded])))
}
