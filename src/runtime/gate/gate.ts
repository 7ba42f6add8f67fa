import { pathOf } from '../internals/nuxt'
import { sendServerTiming } from './timing'
import type { Timing } from './timing'
import type { NuxtApp } from '#app/nuxt'
import { timeout } from '#build/page-dependencies.mjs'

export interface Gate extends Timing {
  /** One promise for each wrapper that waits. It resolves when the wrapper renders. The server forgets them on release. */
  waiting: Set<unknown>
  /** Set from the moment the gate starts to open. */
  opening?: Promise<void>
  /** True once the hook's listeners are done and wrappers may render. */
  isOpen?: boolean
  /** Runs the listeners, releases the wrappers, and resolves when those have rendered. */
  open: () => Promise<void>
  /** Lets the wrappers go. Listeners that have not started never run. */
  release: () => void
  /** Runs `render` on release. The first wrapper's `settle` says when all else has settled. */
  wait: <T>(render: () => T, settle: () => Promise<unknown>) => Promise<T>
}

type Listener = () => unknown
// hookable 5 spreads the arguments and hookable 6 takes a list. Our hook has none, so one call suits both.
type CallHookWith = (caller: (listeners: Listener[]) => Promise<void>, name: string, args: []) => Promise<void>

export function createGate(nuxtApp: NuxtApp): Gate {
  let timer: ReturnType<typeof setTimeout> | undefined
  let resolve: () => void
  const released = new Promise<void>(r => resolve = r)
  const waiting = new Set<unknown>()

  const open = async (listeners: Listener[]): Promise<void> => {
    for (const listener of listeners) {
      // A listener that makes the call itself must find `opening` set.
      await undefined
      try {
        await nuxtApp.runWithContext(listener)
      }
      catch (error) {
        if (import.meta.server || import.meta.dev) console.error('[nuxt-page-dependencies] A listener of "nuxt-page-dependencies:rendered" threw:', error)
        else console.error(error)
      }
    }
    gate.release()
    // The server renders straight from `released`. In the browser Vue takes two more microtasks.
    await (import.meta.server ? released : Promise.allSettled(waiting))
  }

  const onTimeout = (): void => {
    console.warn(import.meta.server || import.meta.dev ? describeTimeout(nuxtApp, gate) : `[nuxt-page-dependencies] timeout ${location.pathname}`)
    if (import.meta.dev) gate.cause = 'the timeout'
    if (gate.opening) return gate.release()
    // A listener that never ends must not hold the gate either. Set first, as opening may clear it at once.
    timer = setTimeout(gate.release, timeout)
    gate.open()
  }

  const gate: Gate = {
    waiting,
    open: () => gate.opening ||= (nuxtApp.hooks.callHookWith as CallHookWith)(open, 'nuxt-page-dependencies:rendered', []),
    release() {
      if (import.meta.dev && import.meta.server && !gate.isOpen) sendServerTiming(nuxtApp, gate)
      gate.opening ||= released
      gate.isOpen = true
      clearTimeout(timer)
      // These hold the wrappers' HTML, which each garbage collection would copy along with the app.
      if (import.meta.server) waiting.clear()
      resolve()
    },
    wait(render, settle) {
      if (!waiting.size) {
        if (import.meta.dev) gate.start = performance.now()
        if (timeout) timer = setTimeout(onTimeout, timeout)
        settle().then(gate.open, gate.open)
      }
      const rendered = released.then(render)
      waiting.add(rendered)
      return rendered
    },
  }
  return gate
}

function describeTimeout(nuxtApp: NuxtApp, gate: Gate): string {
  const path = import.meta.server ? pathOf(nuxtApp) : location.pathname
  return `[nuxt-page-dependencies] <NuxtPageDependency> waited ${timeout} ms on ${JSON.stringify(path)} and renders now. ${gate.opening
    ? 'A listener of "nuxt-page-dependencies:rendered" has not finished. Make it end sooner.'
    : 'The page probably awaits something that only wrapped content provides. Call `await renderPageDependencies()` before that await, or raise `pageDependencies.timeout` if the page is just slow.'}`
}
