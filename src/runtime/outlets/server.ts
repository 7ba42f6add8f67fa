// Only the server may import this file.
import { ssrRenderAttrs } from 'vue/server-renderer'
import { createBuffer, isAsync } from '../internals/buffer'
import type { Buffer, Item, Push } from '../internals/buffer'
import { openIdScope } from '../internals/instance'
import type { Instance } from '../internals/instance'
import { appOf } from '../internals/nuxt'
import { renderFallback, renderSlot } from '../internals/render'
import { addEntry } from '../page-state/store'
import { enterRegion } from '../settle/regions'
import { addDetour, hold, settle } from '../settle/server'
import { MARKER_ATTRIBUTE, tagOf } from './markup'
import { checkOutlet, checkTeleport, warnOfUnusedOnServer } from './messages'
import { findWinner, useOutlets, waitForContent } from './rounds'
import type { Filler } from './rounds'

/** Renders the content aside, for an outlet to take, and leaves a comment in its place. */
export function renderTeleport(instance: Instance, name: string, push: Push): void {
  const nuxtApp = appOf(instance)
  const outlets = useOutlets(nuxtApp)
  if (import.meta.dev) {
    checkTeleport(instance)
    warnOfUnusedOnServer(nuxtApp, instance, outlets.names)
  }
  openIdScope(instance)

  const filler: Filler = { content: [], marker: '', isDropped: () => findWinner(outlets, name) !== filler }
  const [routeDepth, componentDepth] = addEntry(outlets.teleports, name, instance, filler).rank
  // The rank's own order counts the components of all requests. This one is negative, so that what mounts in the browser is later.
  filler.marker = JSON.stringify([routeDepth, componentDepth, outlets.count++ - 1e6])
  filler.content = renderSlot(enterRegion(instance, filler))

  push(`<!--${filler.marker}-->`)
  if (!isAsync(filler.content)) return
  // So that a boundary around the teleport waits for its content too.
  const settled = settle([filler.content]).then((): Buffer => [])
  addDetour(settled, () => [filler.content])
  push(settled)
}

export function renderOutlet(instance: Instance, name: string, attrs: Record<string, unknown> = {}): Item {
  if (import.meta.dev) checkOutlet(instance)
  openIdScope(instance)
  let rendered: Buffer = []
  const released = new Promise<Buffer>(resolve => waitForContent(appOf(instance), {
    instance,
    name,
    release: filler => resolve(rendered = renderElement(instance, attrs, filler)),
    discard: () => resolve([]),
  }))
  return hold(instance, released, () => [rendered])
}

function renderElement(instance: Instance, attrs: Record<string, unknown>, filler?: Filler): Buffer {
  const content = filler?.content ?? renderFallback(instance)
  if (!content) return ['<!---->']
  const tag = tagOf(instance.props.as)
  // An island is not hydrated, and its markers could be taken for the page's.
  const marker = appOf(instance).ssrContext?.islandContext ? undefined : filler?.marker
  return createBuffer((push) => {
    push(`<${tag}${ssrRenderAttrs({ ...attrs, [MARKER_ATTRIBUTE]: marker }, tag)}>`)
    push(content)
    push(`</${tag}>`)
  })
}
