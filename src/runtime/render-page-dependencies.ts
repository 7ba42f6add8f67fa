import type { Router } from 'vue-router'
import { isArriving } from './browser/suspense'
import { contextOf } from './context'
import { createGate } from './gate'
import type { Gate } from './gate'
import type { App, Instance } from './types'

/**
 * The request's gate. In the browser a gate lasts as long as anyone who used it is still arriving.
 * The wrapper imports this, which keeps the file in the entry chunk and saves a request.
 */
export function useGate(nuxtApp: App, instance: Instance | null): Gate {
  if (import.meta.server) return nuxtApp._gate ||= createGate(nuxtApp)
  let gate = nuxtApp._gate
  if (!gate?.users!.some(isArriving)) {
    gate?.release()
    gate = nuxtApp._gate = createGate(nuxtApp)
  }
  (gate.users ||= []).push(instance)
  return gate
}

/** False inside a parent route or a named view: the deepest page may still set state. */
function mayOpen(nuxtApp: App, instance: Instance | null): boolean {
  let depth = 0
  for (; instance; instance = instance.parent) {
    if (instance.type.name === 'RouterView') {
      if (instance.props.name !== 'default') return false
      depth++
    }
  }
  return !depth || depth === (nuxtApp.$router as unknown as Router).currentRoute.value.matched.filter(record => record.components).length
}

/**
 * Tells every `<NuxtPageDependency>` that the page has set its state.
 * Resolves once the waiting wrappers have rendered. Never throws.
 */
export async function renderPageDependencies(this: unknown): Promise<void> {
  const context = contextOf(this)
  if (import.meta.server && context.doubt) await context.doubt
  const { nuxtApp, instance } = context
  if (nuxtApp && (import.meta.server || isArriving(instance)) && mayOpen(nuxtApp, instance)) {
    const opening = useGate(nuxtApp, instance).open()
    // Without a component the caller may be a listener, which would wait for itself.
    if (instance) await opening
  }
}
