// Only the server may import this file.
import type { Component } from 'vue'
import { ssrRenderAttrs } from 'vue/server-renderer'
import { postponeSlot } from '../../gate/render'
import { bufferOf, createBuffer } from '../../internals/buffers/buffer'
import type { Buffer, Item } from '../../internals/buffers/buffer'
import { openIdScope } from '../../internals/component/instance'
import type { Instance } from '../../internals/component/instance'
import { appOf } from '../../internals/nuxt/app'
import {
  defineServerComponent, FRAGMENT_END, FRAGMENT_START, renderFallback, renderLate, renderSlotToBuffer,
} from '../../internals/buffers/render'
import { markDialogs } from '../../internals/buffers/teleports'
import { noteIfHidden } from '../../settle/hidden'
import { renderingOf, markAsWaiting } from '../../settle/server'
import { createSignal } from '../../signal'
import { checkOutlet } from '../checks'
import { FILLED } from '../markup'
import { tagOf, usesSlot } from '../options'
import { waitForContents } from './rounds'
import type { Content } from './rounds'

const EMPTY = '<!---->'

/** Leaves a promise in the outlet's place, and renders once it is known what fills the outlet. */
export function renderOutlet(outlet: Instance, scopeIds?: Record<string, unknown>): Item {
  if (import.meta.dev) checkOutlet(outlet)
  openIdScope(outlet)
  markDialogs(outlet)
  noteIfHidden(outlet)
  const nuxtApp = appOf(outlet)
  const resumeSlot = outlet.slots.default && postponeSlot(outlet)

  let rendered: Buffer = []
  const [released, signalReleased] = createSignal<Buffer>()
  waitForContents(nuxtApp, {
    instance: outlet,
    name: outlet.props.name as string,
    release(contents) {
      if (usesSlot(outlet, contents.length > 0)) renderingOf(nuxtApp).hasLateSlot = true
      const render = outlet.props.custom ? renderCustom : renderPlain
      resumeSlot?.()
      rendered = renderLate(outlet, () => render(outlet, contents, scopeIds)) ?? [EMPTY]
      signalReleased(rendered)
    },
    discard: () => signalReleased([]),
  })
  return markAsWaiting(outlet, released, () => [rendered])
}

function renderPlain(outlet: Instance, contents: Content[], scopeIds?: Record<string, unknown>): Buffer {
  const inside = contents.length ? placeContents(contents) : renderFallback(outlet)
  if (!inside) return [EMPTY]
  if (outlet.props.as === 'template') return inside

  const tag = tagOf(outlet.props.as)
  return bufferOf(`<${tag}${ssrRenderAttrs({ ...outlet.attrs, ...scopeIds }, tag)}>`, inside, `</${tag}>`)
}

function renderCustom(outlet: Instance, contents: Content[]): Buffer {
  // A slot may use `Content` twice, but nodes can be in one place only.
  const renderContents = (): Buffer => placeContents(contents.filter(content => !content.isPlaced))
  const isFilled = contents.length > 0
  const Content = isFilled ? defineServerComponent<Component>({ name: 'NuxtPageOutletContent' }, renderContents) : undefined
  return bufferOf(FRAGMENT_START, isFilled ? `<!--${FILLED}-->` : EMPTY, renderSlotToBuffer(outlet, { Content }), FRAGMENT_END)
}

function placeContents(contents: Content[]): Buffer {
  return createBuffer((push) => {
    push(`${FRAGMENT_START}<!--${FILLED}-->`)
    for (const content of contents) {
      content.isPlaced = true
      content.onPlaced.forEach(listener => listener())
      push(content.buffer)
    }
    push(FRAGMENT_END)
  })
}
