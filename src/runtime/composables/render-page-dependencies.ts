import { contextOf } from '../context'
import { joinGate } from '../gate/browser'
import { mayOpen } from '../gate/places'
import { useGate } from '../gate/server'
import { isArriving } from '../internals/suspense'

/**
 * Tells every `<NuxtPageDependency>` that the page has set its state.
 * Resolves once the waiting wrappers have rendered. Never throws.
 */
export async function renderPageDependencies(this: unknown): Promise<void> {
  const context = contextOf(this)
  if (import.meta.server && context.doubt) await context.doubt
  const { nuxtApp, instance } = context
  if (nuxtApp && (import.meta.server || isArriving(instance)) && mayOpen(nuxtApp, instance)) {
    const opening = (import.meta.server ? useGate(nuxtApp) : joinGate(nuxtApp, instance)).open()
    // Without a component the caller may be a listener, which would wait for itself.
    if (instance) await opening
  }
}
