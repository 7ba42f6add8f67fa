// Moving contents into and out of an outlet.
import { queuePostFlushCb, toRaw } from 'vue'
import { isAlive } from '../../internals/component/instance'
import type { Instance } from '../../internals/component/instance'
import { keepHydrating } from '../../internals/portal/parked'
import { updateCssVars } from '../../internals/portal/portal'
import { moveRange, namespaceIn } from '../../internals/portal/range'
import { useBrowserOutlets } from './stores'
import type { Content, Host } from './stores'

function moveOut(content: Content): void {
  moveRange(content, document.createDocumentFragment(), null)
}

/** Takes the content out of the document. It stays mounted. */
export function park(content: Content): void {
  moveOut(content)
  content.host = undefined
  content.isInPlace = false
  if (content.isServed) keepHydrating(content.fragment)
}

/** Puts the content where its teleport stands. */
export function putInPlace(content: Content, teleport: Instance): void {
  const anchor = teleport.subTree.anchor as Node
  moveRange(content, anchor.parentNode as Node, anchor)
  content.host = undefined
  content.isInPlace = true
  updateCssVars(teleport, content)
}

/** True for a node of parked content. Vue keeps the nodes that it hides in an element. */
export function isParked(node: Node): boolean {
  return node.getRootNode() instanceof DocumentFragment
}

/** The first element of parked content that matches `selector`. */
export function findParked(selector: string): Element | null {
  for (const { entries } of toRaw(useBrowserOutlets().teleports.all).values()) {
    for (const { value: { start } } of entries) {
      const found = isParked(start) && start.parentNode?.querySelector(selector)
      if (found) return found
    }
  }
  return null
}

/** The contents that `host` was last given, less those that have been parked or taken since. */
function contentsOf(host: Host): Content[] {
  return host.contents.filter(content => content.host === host)
}

/** Makes `host` hold `contents`, in that order, and no others. */
export function place(host: Host, contents: Content[]): void {
  const wanted = new Set(contents)
  const present = contentsOf(host)
  for (const content of present) {
    if (!wanted.has(content)) park(content)
  }

  // A move reloads an iframe and resets scrolling, so as few contents move as can be.
  const staying = findLongestInOrder(contents, new Map(present.map((content, index) => [content, index])))
  let next = host.end
  for (const content of [...contents].reverse()) {
    if (!staying.has(content)) moveIn(content, host, next)
    next = content.start
  }
  host.contents = contents
}

function moveIn(content: Content, host: Host, before: Node): void {
  const parent = host.end.parentNode as Node
  moveRange(content, parent, before)
  content.host = host
  content.isInPlace = false
  host.outlet.customParent = parent

  const { teleport } = content
  if (!teleport || !isAlive(teleport)) return
  updateCssVars(teleport, content)
  // The content has mounted before it could know that its outlet is in an `<svg>`, for example.
  const namespace = namespaceIn(parent)
  if (content.namespace === namespace) return
  content.namespace = namespace
  teleport.update()
}

interface Run {
  content: Content
  position: number
  previous?: Run
}

/** The most `contents` that already stand in the right order, by their `positions`: a longest increasing subsequence. */
function findLongestInOrder(contents: Content[], positions: Map<Content, number>): Set<Content> {
  // For each length, the run of that length which ends at the lowest position.
  const runs: Run[] = []
  for (const content of contents) {
    const position = positions.get(content)
    if (position === undefined) continue
    let [low, high] = [0, runs.length]
    while (low < high) {
      const middle = (low + high) >> 1
      if ((runs[middle] as Run).position < position) low = middle + 1
      else high = middle
    }
    runs[low] = { content, position, previous: runs[low - 1] }
  }

  const longest = new Set<Content>()
  for (let run = runs.at(-1); run; run = run.previous) longest.add(run.content)
  return longest
}

/** For a host that is unmounted with an ancestor. If that ancestor fades out, the contents stay in it. */
export function leaveWithAncestor(host: Host): void {
  // Vue removes a fragment node by node, which would tear the contents apart. A host that fills its element is in none.
  const mayBeInFragment = Boolean(host.start.previousSibling || host.end.nextSibling)
  if (mayBeInFragment) contentsOf(host).forEach(moveOut)

  queuePostFlushCb(() => {
    if (!host.end.isConnected) place(host, [])
    else if (mayBeInFragment) contentsOf(host).forEach(content => moveRange(content, host.end.parentNode as Node, host.end))
  })
}
