import { onServerPrefetch } from 'vue'
import { perApp } from '../app-state'
import { runningFetches, untilIdle } from '../internals/loads/fetches'
import type { Instance } from '../internals/component/instance'
import { claimLoads, countLoads } from '../internals/loads/loads'
import type { LoadCount, Loads } from '../internals/loads/loads'
import { onErrorPage } from '../internals/nuxt/app'
import { settleApp } from '../settle/server'
import { createSignal } from '../signal'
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

/**
 * Where the walk cannot end, a page that fails before its call would wait for the timeout.
 * Not for every request: wrapped content that renders early could replace the page's answer with its own.
 */
export function openOnError(nuxtApp: NuxtApp): void {
  onErrorPage(nuxtApp, gateOf(nuxtApp).open)
}

/** How long a caller that has paused waits for hooks, in milliseconds. One of them may be awaiting the promise of that very caller. */
const PATIENCE = 500

/** Opens the gate after what the caller has begun to load. In the browser the caller has that data at once, from the payload. */
export async function callOnServer(nuxtApp: NuxtApp, instance?: Instance, safeLoads?: LoadCount): Promise<unknown> {
  const gate = gateOf(nuxtApp)
  if (import.meta.dev && !gate.opening) gate.cause = describeCall(instance)
  if (!instance || gate.opening) return gate.open()

  const loads = claimLoads(instance, safeLoads ?? countLoads(instance))
  const slowHooks = loads ? await waitForLoads(nuxtApp, loads, safeLoads ? PATIENCE : undefined) : []
  if (gate.opening || !(slowHooks.length || runningFetches(instance).length)) return gate.open()

  // What is left may be awaiting the caller. So the call returns now, and the gate opens before the component renders.
  onServerPrefetch(async () => {
    await Promise.allSettled([...slowHooks, ...runningFetches(instance).map(fetch => untilIdle(instance, fetch))])
    await gate.open()
  }, instance)
}

/** Awaits the fetches, and then the hooks, which may read their data. Returns the hooks' promises if those outlast the `limit`. */
async function waitForLoads(nuxtApp: NuxtApp, loads: Loads, limit?: number): Promise<Array<Promise<unknown>>> {
  // Waiting for the gate too puts a wait under the gate's timeout.
  const untilSettled = (running: Array<Promise<unknown>>): Promise<unknown> => {
    return Promise.race([Promise.allSettled(running), waitForGate(nuxtApp, () => {})])
  }

  const fetches = loads.followFetches()
  // With none, this still keeps the hooks from starting in the middle of setup.
  await (fetches.length ? untilSettled(fetches) : undefined)
  const hooks = gateOf(nuxtApp).opening ? [] : loads.startPrefetches()
  if (!hooks.length) return []

  const [outlasted, signalOutlasted] = createSignal<typeof hooks>()
  const timer = limit ? setTimeout(signalOutlasted, limit, hooks) : undefined
  // As in Vue, the first hook to fail ends the wait. Another may be waiting for its data.
  const slowHooks = await Promise.race([untilSettled([Promise.all(hooks)]).then(() => []), outlasted])
  clearTimeout(timer)
  return slowHooks
}
