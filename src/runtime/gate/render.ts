// How a part of the server's HTML waits for the gate.
import { bufferOf } from '../internals/buffers/buffer'
import type { Buffer, Item } from '../internals/buffers/buffer'
import type { Instance } from '../internals/component/instance'
import { reserveHeadOrder } from '../internals/head/order'
import { noteWait } from '../internals/loads/shared-keys'
import { appOf } from '../internals/nuxt/app'
import { enterRegion, findOpaqueAncestor, findUndecided } from '../settle/regions'
import { settle, markAsWaiting } from '../settle/server'
import { gateOf, openOnError, waitForGate } from './server'

/** `parent` is the waiting component, or stands for it. */
type Render = (parent: Instance) => Buffer

/**
 * As the slot of a wrapper or an outlet starts to wait. Returns a function to call just before it renders.
 * Not for `<NuxtPageAttrs>`, whose slot renders at once, and may hold the page.
 */
export function postponeSlot(slot: Instance): () => void {
  const openReservation = reserveHeadOrder(slot)
  const endWait = noteWait(slot)
  return () => {
    openReservation()
    endWait()
  }
}

/** What to push for a part that renders once the gate is open. */
export function renderAfterGate(instance: Instance, render: Render): Item {
  const nuxtApp = appOf(instance)
  if (gateOf(nuxtApp).isOpen) return renderWithFinalState(instance, render)

  if (findOpaqueAncestor(instance)) openOnError(nuxtApp)
  const rendered = waitForGate(nuxtApp, () => renderWithFinalState(instance, render))
  // The gate's own walk skips `rendered`. An outlet's walk awaits it, as the part may hold a teleport.
  return markAsWaiting(instance, rendered, () => [rendered])
}

/** A page may provide, call, and only then fail in a boundary. The browser never runs that page, so its state must go. */
function renderWithFinalState(instance: Instance, render: Render): Buffer {
  const undecided = findUndecided(instance)
  if (!undecided.length) return render(instance)

  // Render now, with the state as it is at the call.
  const hasBoundaryFailed = (): boolean => undecided.some(boundary => boundary.isDropped())
  let part = render(enterRegion(instance, { isDropped: hasBoundaryFailed }))

  // Keep that out of the HTML until the boundaries have decided, and render again if any has failed.
  const decided = settle([part, ...undecided.map(boundary => boundary.buffer)])
  const final = decided.then(() => {
    if (hasBoundaryFailed()) part = renderWithFinalState(instance, render)
    return part
  })
  return bufferOf(markAsWaiting(instance, final, () => [part]))
}
