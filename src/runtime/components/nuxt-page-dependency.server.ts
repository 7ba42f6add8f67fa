import { defineComponent } from 'vue'
import { stateOf } from '../app-state'
import { useGate, waitForGate } from '../gate/server'
import { checkWrapper, wrapperOptions } from '../gate/wrapper'
import { bufferOf } from '../internals/buffer'
import type { Buffer, Item, Push } from '../internals/buffer'
import { openIdScope } from '../internals/instance'
import type { Instance } from '../internals/instance'
import { appOf } from '../internals/nuxt'
import { renderSlot } from '../internals/render'
import { enterRegion, findUndecided } from '../settle/regions'
import { settle, withDetour } from '../settle/server'

/** Renders its slot once the page has set its state. */
export default defineComponent({
  ...wrapperOptions,
  // Not async setup, which would delay a wrapper even when its gate is open.
  ssrRender: (_: unknown, push: Push, wrapper: Instance): void => push(renderWrapper(wrapper)),
})

function renderWrapper(wrapper: Instance): Item {
  if (import.meta.dev) checkWrapper(wrapper)
  const nuxtApp = appOf(wrapper)
  stateOf(nuxtApp).hasWrapper = true
  // In the browser the wrapper has async setup, which opens a scope.
  const idScope = openIdScope(wrapper)
  if (useGate(nuxtApp).isOpen) return renderWithFinalState(wrapper, idScope)

  const rendered = waitForGate(nuxtApp, () => renderWithFinalState(wrapper, idScope))
  // The gate's own walk skips `rendered`. An outlet's walk awaits it, as the slot may hold a teleport.
  return withDetour(wrapper, rendered, () => [rendered])
}

/** A page may provide, call, and only then fail in a boundary. The browser never runs that page, so its state must go. */
function renderWithFinalState(wrapper: Instance, idScope: string): Buffer {
  const undecided = findUndecided(wrapper)
  if (!undecided.length) return renderSlot(wrapper)

  // Render now, with the state as it is at the call.
  const hasBoundaryFailed = (): boolean => undecided.some(boundary => boundary.isDropped())
  let slot = renderSlot(enterRegion(wrapper, { isDropped: hasBoundaryFailed }))

  // Keep that out of the HTML until the boundaries have decided, and render again if any has failed.
  const decided = settle([slot, ...undecided.map(boundary => boundary.buffer)])
  const final = decided.then(() => {
    if (hasBoundaryFailed()) {
      openIdScope(wrapper, idScope)
      slot = renderWithFinalState(wrapper, idScope)
    }
    return slot
  })
  return bufferOf(withDetour(wrapper, final, () => [slot]))
}
