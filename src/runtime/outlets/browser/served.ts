// The contents that came in the server's HTML.
import { queuePostFlushCb } from 'vue'
import type { VNode } from 'vue'
import { perApp } from '../../app-state'
import { followScreen } from '../../entries/screen'
import type { Rank } from '../../entries/store'
import { removedFragments, onBeforeHydrate, unwrapAppearing } from '../../internals/hydration/served-nodes'
import { isAlive } from '../../internals/component/instance'
import type { Instance } from '../../internals/component/instance'
import { indexServedNodes } from '../../internals/component/tree'
import { CONTENT_END, CONTENT_START, FILLED, TELEPORT } from '../markup'
import type { Marker } from '../markup'
import { useBrowserOutlets } from './stores'
import type { Content, Host } from './stores'
import { useNuxtApp } from '#app/nuxt'

interface Served {
  /** By marker, until the teleport hydrates. */
  contents: Map<string, Content>
  /** The comment that each teleport has left in the page, likewise. */
  placeholders: Map<string, Node>
  /** For an outlet, which may hydrate before or after the teleport. */
  contentsByStart: WeakMap<Node, Content>
}

/** What follows `prefix` in a comment. Nothing for any other node. */
function readComment(node: Node | null | undefined, prefix: string): string | undefined {
  const isMatch = node?.nodeType === Node.COMMENT_NODE && node.nodeValue?.startsWith(prefix)
  return isMatch ? node.nodeValue?.slice(prefix.length) : undefined
}

/** Four numbers, as JSON writes them. */
const MARKER = /^\[(?:(?:0|[1-9]\d*),){3}-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[+-]\d+)?\]$/

/** A user's own comment may start as ours do. */
function readMarker(node: Node | null, prefix: string): string | undefined {
  return readComment(node, prefix)?.match(MARKER)?.[0]
}

/** Collected when the first outlet or teleport hydrates. */
const servedOf = /* @__PURE__ */ perApp((): Served => {
  const served: Served = { contents: new Map(), placeholders: new Map(), contentsByStart: new WeakMap() }
  for (const root of [document, ...removedFragments]) collect(root, served)
  return served
})

function useServed(): Served {
  return servedOf(useNuxtApp())
}

function collect(parent: Node, served: Served): void {
  // Content may hold an outlet with no element, so one parent's ranges can nest.
  const open: Array<{ marker: string, start: ChildNode }> = []
  for (let node = parent.firstChild; node; node = node.nextSibling) {
    // The server puts what is in a `<Transition appear>` in a `<template>`.
    collect(node instanceof HTMLTemplateElement ? node.content : node, served)

    const teleport = readMarker(node, TELEPORT)
    if (teleport) served.placeholders.set(teleport, node)

    const marker = readMarker(node, CONTENT_START)
    if (marker) open.push({ marker, start: node })

    const ended = readComment(node, CONTENT_END) === '' && open.pop()
    if (!ended) continue
    const { order } = parseMarker(ended.marker)
    const content: Content = { start: ended.start, end: node, getOrder: () => order, isServed: true }
    served.contents.set(ended.marker, content)
    served.contentsByStart.set(content.start, content)
  }
}

function parseMarker(marker: string): { rank: Rank, order: number } {
  const [routeDepth, componentDepth, index, order]: Marker = JSON.parse(marker)
  // All that the server has rendered is earlier than all that mounts in the browser.
  return { rank: { routeDepth, componentDepth, time: Number.MIN_SAFE_INTEGER + index }, order }
}

/** What the server made of the teleport that is about to hydrate `node`. It has content only if that is in the HTML. */
export function findServedTeleport(node: Node): { rank?: Rank, content?: Content } {
  const markerInPlace = readComment(node, '[') === '' ? readMarker(node.nextSibling, CONTENT_START) : undefined
  const marker = markerInPlace ?? readMarker(node, TELEPORT)
  if (!marker) return {}

  const { contents, placeholders } = useServed()
  const content = contents.get(marker)
  contents.delete(marker)
  placeholders.delete(marker)
  if (content) content.isInPlace = Boolean(markerInPlace)
  return { rank: parseMarker(marker).rank, content }
}

/** True if the server has filled the outlet that is about to hydrate `node`. */
export function isServedFilled(node: Node): boolean {
  const root = unwrapAppearing(node)
  const fragmentStart = root instanceof Element ? root.firstChild : root
  return readComment(fragmentStart?.nextSibling, FILLED) === ''
}

/** Gives `host` the contents that the server put after `start`, and returns the last of their nodes. */
export function adoptServed(host: Host, start: ChildNode): ChildNode {
  let last = isServedFilled(start) ? start.nextSibling as ChildNode : start
  for (let content = contentAfter(last); content; content = contentAfter(last)) {
    content.host = host
    host.contents.push(content)
    last = content.end
  }
  return last
}

function contentAfter({ nextSibling }: Node): Content | undefined {
  return nextSibling ? useServed().contentsByStart.get(nextSibling) : undefined
}

/** For contents whose teleports, under `root`, have not hydrated. A lazy one may never do so, and its nodes stand in until then. */
export function offerInert(contents: Content[], name: string, outlet: Instance, root: Instance): void {
  let findVNode: ((node: Node) => VNode | undefined) | undefined
  for (const content of contents) {
    const marker = readComment(content.start, CONTENT_START) ?? ''
    const placeholder = useServed().placeholders.get(marker)
    if (!placeholder || !isAlive(outlet)) continue

    findVNode ??= indexServedNodes(root.subTree)
    const vnode = findVNode(placeholder)
    const lazyOwner = vnode?.component
    // The teleport's `v-if` is false in the browser, so something else has hydrated its comment.
    if (vnode && !lazyOwner) continue

    const entry = { key: name, owner: lazyOwner ?? outlet, value: content, rank: parseMarker(marker).rank }
    const isOnScreen = (): boolean => placeholder.isConnected
    const { stop } = followScreen(useBrowserOutlets().teleports, entry, { isOnScreen, isRestless: true })
    content.endInert = stop
    if (!lazyOwner) continue

    // The teleport may be further down, behind an async setup, or not be there at all.
    onBeforeHydrate(lazyOwner, () => queuePostFlushCb(() => {
      stop()
      offerInert([content], name, outlet, lazyOwner)
    }))
  }
}
