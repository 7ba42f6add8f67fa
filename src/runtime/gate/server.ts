import type { Buffer, Item } from '../internals/buffer'
import { settleApp } from '../settle/server'
import { createGate } from './gate'
import type { Gate } from './gate'
import type { NuxtApp } from '#app/nuxt'

/** The request's gate. */
export function useGate(nuxtApp: NuxtApp & { _gate?: Gate }): Gate {
  return nuxtApp._gate ||= createGate(nuxtApp)
}

/** Runs `render` once the gate is open. Async setup would delay it even when the gate is open already. */
export function renderAfterGate(nuxtApp: NuxtApp, render: () => Buffer): Item {
  const gate = useGate(nuxtApp)
  return gate.isOpen ? render() : gate.wait(render, () => settleApp(nuxtApp, gate.waiting, () => !gate.opening))
}
