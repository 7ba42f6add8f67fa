/*
 * On the server `<NuxtErrorBoundary>` and `<NuxtClientFallback>` render their slot to a private buffer and
 * await it. A wrapper in there would wait for the boundary, which waits for the wrapper.
 * Only the server may import this file.
 */
import { shallowRef } from 'vue'
import type { Component, FunctionalComponent } from 'vue'
import { bufferOf, isAsync } from '../internals/buffers/buffer'
import type { Buffer, Item } from '../internals/buffers/buffer'
import { useRenderingInstance } from '../internals/component/instance'
import type { Instance } from '../internals/component/instance'
import { toVNode } from '../internals/buffers/render'
import { renderOriginal } from '../internals/buffers/stand-in'
import { createSignal } from '../signal'
import { enterRegion } from './regions'
import type { Boundary } from './regions'
import { walkInside } from './server'

/** A component that renders `original`, and lets the walk see its slot. It is functional, so that no mixin runs for it. */
export function standInFor(original: Component, errorEvent: string): Component {
  const StandIn: FunctionalComponent = () => toVNode(bufferOf(renderBoundary(useRenderingInstance(), original, errorEvent)))
  StandIn.inheritAttrs = false
  return Object.defineProperty(StandIn, 'name', { value: original.name })
}

/** A boundary that has to await its slot does so in its setup, or gives a promise at the top of its buffer. */
function afterDecision(rendered: Item, listener: () => void): void {
  // A mixin with `serverPrefetch` makes any component a promise.
  if (rendered instanceof Promise) return void rendered.then(buffer => afterDecision(buffer, listener), listener)
  const decision = [rendered].flat().find(item => item instanceof Promise)
  if (decision) decision.then(listener, listener)
  else listener()
}

function renderBoundary(standIn: Instance, original: Component, errorEvent: string): Item {
  const hasFailed = shallowRef(false)
  let hasDecided = false
  const [failed, signalFailed] = createSignal<Buffer>()
  const [blocked, signalBlocked] = createSignal<Buffer>()

  const boundary: Boundary = {
    buffer: [],
    isDropped: () => hasFailed.value,
    admit(part) {
      signalBlocked([])
      // A slot that has failed is thrown away, so it need not wait.
      return Promise.race([part, failed])
    },
  }

  const rendered = renderOriginal(standIn, original, {
    errorEvent,
    onError() {
      // The boundary also tells of an error that comes after it has kept its slot, as from a getter that a wrapper reads.
      if (hasDecided) return
      hasFailed.value = true
      signalFailed([])
    },
    aroundSlot(instance, render) {
      boundary.buffer = render(enterRegion(instance, boundary))
      return boundary.buffer
    },
  })
  afterDecision(rendered, () => hasDecided = true)
  if (!isAsync(rendered)) return rendered

  // After the slot, the walk awaits what the boundary makes of it: that may be an error slot with work of its own.
  // A copy, because the walk would take the detour again at `rendered` itself.
  const outcome = rendered instanceof Promise ? [rendered.then<Buffer>()] : [...rendered]
  function unlessBlocked(item: Item): Item {
    const mayWaitForWalk = item instanceof Promise && !hasFailed.value
    return mayWaitForWalk ? Promise.race([item, blocked]) : item
  }
  walkInside(rendered, () => [boundary.buffer, () => outcome.map(unlessBlocked)])
  return rendered
}
