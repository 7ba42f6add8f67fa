/*
 * On the server `<NuxtErrorBoundary>` and `<NuxtClientFallback>` render their slot to a private buffer and
 * await it. A wrapper in there would wait for the boundary, which waits for the wrapper.
 * Only the server may import this file.
 */
import { shallowRef } from 'vue'
import type { Component } from 'vue'
import { isAsync } from '../internals/buffer'
import type { Buffer, Item, Push } from '../internals/buffer'
import type { Instance } from '../internals/instance'
import { renderInstead } from '../internals/stand-in'
import { enterRegion } from './regions'
import type { Boundary } from './regions'
import { addDetour } from './server'

/** A stand-in that renders `original`, and lets the walk see its content. It emits `errorEvent` when that fails. */
export function standInFor(original: Component, errorEvent: string): Component {
  return {
    inheritAttrs: false,
    ssrRender: (_: unknown, push: Push, instance: Instance): void => push(renderBoundary(instance, original, errorEvent)),
  }
}

function renderBoundary(instance: Instance, original: Component, errorEvent: string): Item {
  const hasFailed = shallowRef(false)
  const [failed, fail] = createSignal()
  const [blocked, block] = createSignal()
  const boundary: Boundary = {
    content: [],
    isDropped: () => hasFailed.value,
    hold(part) {
      block()
      // Content that has failed is thrown away, so it need not wait.
      return Promise.race([part, failed])
    },
  }

  const rendered = renderInstead(instance, original, {
    listeners: {
      [errorEvent]() {
        hasFailed.value = true
        fail()
      },
    },
    renderContent: (host, render) => boundary.content = render(enterRegion(host, boundary)),
  })

  if (isAsync(rendered)) {
    // What the boundary makes of its content matters too: it may be an error slot with work of its own.
    const outcome = rendered instanceof Promise ? [rendered.then<Buffer>()] : [...rendered]
    const unlessBlocked = (item: Item): Item => item instanceof Promise && !hasFailed.value ? Promise.race([item, blocked]) : item
    addDetour(rendered, () => [boundary.content, () => outcome.map(unlessBlocked)])
  }
  return rendered
}

/** A promise of no content, and the function that resolves it. */
function createSignal(): [Promise<Buffer>, () => void] {
  let resolve: (buffer: Buffer) => void
  return [new Promise(r => resolve = r), () => resolve([])]
}
