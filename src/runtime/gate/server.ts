import { onServerPrefetch } from 'vue'
import { runningFetches } from '../context/fetches'
import type { Context } from '../context/types'
import type { Fetch } from '../internals/fetches'
import { settleApp } from '../settle/server'
import { createGate } from './gate'
import type { Gate } from './gate'
import { describeCall } from './timing'
import type { NuxtApp } from '#app/nuxt'

/** The request's gate. */
export function useGate(nuxtApp: NuxtApp & { _gate?: Gate }): Gate {
  return nuxtApp._gate ||= createGate(nuxtApp)
}

/** Runs `render` when the gate, which must still be shut, opens. */
export function waitForGate<Result>(nuxtApp: NuxtApp, render: () => Result): Promise<Result> {
  const gate = useGate(nuxtApp)
  return gate.wait(render, () => settleApp(nuxtApp, { skip: gate.waiting, isNeeded: () => !gate.opening }))
}

/** Opens the gate after the caller's fetches. In the browser the caller has their data at once, from the payload. */
export async function callOnServer(nuxtApp: NuxtApp, { instance, safeFetches }: Context): Promise<void> {
  const gate = useGate(nuxtApp)
  if (import.meta.dev && !gate.opening) gate.cause = describeCall(instance)
  if (!instance || gate.opening) return gate.open()

  const fetches = (safeFetches ?? runningFetches(instance)).filter(fetch => fetch.isRunning)
  // Waiting for the gate too puts this under its timeout.
  if (fetches.length) await Promise.race([allEnded(fetches), waitForGate(nuxtApp, () => {})])

  const others = runningFetches(instance)
  if (!others.length || gate.opening) return gate.open()
  // One of these may be waiting for the caller, so the call returns, and the gate opens before the component renders.
  onServerPrefetch(() => allEnded(others).then(() => gate.open()), instance)
}

function allEnded(fetches: Fetch[]): Promise<unknown> {
  return Promise.all(fetches.map(fetch => fetch.ended))
}
