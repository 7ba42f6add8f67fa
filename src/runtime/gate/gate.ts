import { brief, problems, warnBrieflyOfTimeout } from '../diagnostics/catalogue'
import { runOutsideSetup } from '../internals/component/late-code'
import type { Instance } from '../internals/component/instance'
import { describeTimeout } from '../settle/hidden'
import { createSignal } from '../signal'
import { sendServerTiming } from './timing'
import type { Timing } from './timing'
import type { NuxtApp } from '#app/nuxt'
import { timeout } from '#build/page-dependencies.mjs'

export interface Gate extends Timing {
  /** One promise for each wrapper that waits. It resolves when the wrapper renders. */
  waiting: Set<unknown>
  /** Set from the moment the gate starts to open. */
  opening?: Promise<unknown>
  /** True once the hook's listeners are done and wrappers may render. */
  isOpen?: boolean
  /** Browser only: the components that wait for this gate or have opened it. A plugin stands as `undefined`. */
  users: Array<Instance | undefined>
  /** Runs the listeners, releases the wrappers, and resolves when those have rendered. */
  open: () => Promise<unknown>
  /** Lets the wrappers go. Listeners that have not started never run. */
  release: () => void
  /** Runs `render` on release. The first to wait starts `settle`, which opens the gate when all else has settled. */
  wait: <Result>(render: () => Result, settle: () => Promise<unknown>) => Promise<Result>
}

type Listener = () => unknown
// hookable 5 spreads the arguments and hookable 6 takes a list. Our hook has none, so one call suits both.
type CallHookWith = (caller: (listeners: Listener[]) => Promise<void>, name: string, args: []) => Promise<void>

export function createGate(nuxtApp: NuxtApp): Gate {
  const [released, signalReleased] = createSignal()
  const waiting = new Set<unknown>()
  let timer: ReturnType<typeof setTimeout> | undefined

  async function runListenersAndRelease(listeners: Listener[]): Promise<void> {
    for (const listener of listeners) {
      // The call waits for the listeners even where there is no wrapper.
      if (!gate.isOpen) startTimer()
      // The caller's component is still current, and a listener that makes the call itself would be taken for it.
      await undefined
      try {
        const run = (): unknown => nuxtApp.runWithContext(listener)
        await (import.meta.server ? runOutsideSetup(run) : run())
      }
      catch (cause) {
        if (import.meta.server || import.meta.dev) problems.NPD_LISTENER_THREW({ cause })
        else console.error(brief('NPD_LISTENER_THREW'), cause)
      }
    }
    gate.release()
  }

  function startTimer(): void {
    if (timeout) timer ??= setTimeout(onTimeout, timeout)
  }

  function onTimeout(): void {
    const code = gate.opening ? 'NPD_LISTENER_TIMEOUT' : 'NPD_TIMEOUT'
    if (import.meta.server || import.meta.dev) problems[code](describeTimeout(nuxtApp))
    else warnBrieflyOfTimeout(code)

    if (import.meta.dev) gate.cause = 'the timeout'
    if (gate.opening) return gate.release()
    // A listener that never ends must not hold the gate either. The timer is set first, as opening may clear it at once.
    timer = setTimeout(gate.release, timeout)
    gate.open()
  }

  const gate: Gate = {
    waiting,
    users: [],
    open() {
      if (gate.opening) return gate.opening
      // The server renders straight from `released`. In the browser Vue takes two more microtasks.
      gate.opening = released.then(() => import.meta.server ? undefined : Promise.allSettled(waiting))
      void (nuxtApp.hooks.callHookWith as CallHookWith)(runListenersAndRelease, 'nuxt-page-dependencies:rendered', [])
      return gate.opening
    },
    release() {
      if (import.meta.dev && import.meta.server && !gate.isOpen) sendServerTiming(nuxtApp, gate)
      gate.opening ??= released
      gate.isOpen = true
      clearTimeout(timer)
      signalReleased()
    },
    wait(render, settle) {
      const isFirst = waiting.size === 0
      if (isFirst) {
        if (import.meta.dev) gate.start = performance.now()
        startTimer()
        settle().then(gate.open, gate.open)
      }
      const rendered = released.then(render)
      waiting.add(rendered)
      return rendered
    },
  }
  return gate
}
