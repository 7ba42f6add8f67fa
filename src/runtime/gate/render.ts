// How a part of the server's HTML waits for the gate.
import { bufferOf } from '../internals/buffers/buffer'
import type { Buffer, Item } from '../internals/buffers/buffer'
import type { Instance } from '../internals/component/instance'
import { reserveHeadOrder } from '../internals/head/order'
import { noteWait } from '../internals/loads/shared-keys'
import { appOf } from '../internals/nuxt/app'
import { noteIfHidden } from '../settle/hidden'
import { enterRegion, findUndecided } from '../settle/regions'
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
export function renderAfterGate(instance: Instance, renderPart: Render): Item {
  const render = import.meta.dev ? noteWhileRendering(renderPart) : renderPart
  const nuxtApp = appOf(instance)
  if (gateOf(nuxtApp).isOpen) return renderWithFinalState(instance, render)

  const rendered = waitForGate(nuxtApp, () => renderWithFinalState(instance, render))
  // This may open the gate at once, so the wait must have begun.
  if (noteIfHidden(instance)) openOnError(nuxtApp)
  // The gate's own walk skips `rendered`. An outlet's walk awaits it, as the part may hold a teleport.
  return markAsWaiting(instance, rendered, () => [rendered])
}

/** Development only: how many such parts are on the stack. */
let rendering = 0

export function isRenderingAfterGate(): boolean {
  return rendering > 0
}

function noteWhileRendering(render: Render): Render {
  return (parent) => {
    rendering++
    try {
      return render(parent)
    }
    finally {
      rendering--
    }
  }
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
