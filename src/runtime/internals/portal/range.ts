// A range is a run of sibling nodes, from `start` to `end`. Moving nodes is the same whether they are live, kept alive or inert.
import { queuePostFlushCb } from 'vue'
import type { ElementNamespace } from 'vue'

export interface NodeRange {
  start: ChildNode
  end: ChildNode
}

/** What to run when a range's `start` has moved, by itself or inside a larger range. */
export const moveListeners = /* @__PURE__ */ new WeakMap<Node, (parent: Node) => void>()

/** An empty range that is out of the document. */
export function createRange(): NodeRange {
  const [start, end] = [document.createTextNode(''), document.createTextNode('')]
  document.createDocumentFragment().append(start, end)
  return { start, end }
}

export function nodesOf({ start, end }: NodeRange): ChildNode[] {
  const nodes: ChildNode[] = []
  for (let node: ChildNode | null = start; node; node = node === end ? null : node.nextSibling) nodes.push(node)
  return nodes
}

export function moveRange(range: NodeRange, parent: Node, before: Node | null): void {
  const focused = document.activeElement as HTMLElement | null
  for (const node of nodesOf(range)) {
    parent.insertBefore(node, before)
    moveListeners.get(node)?.(parent)
  }
  if (focused === document.activeElement) return
  // The move has blurred a node of the range. The focus returns if the node is in the document after this update.
  queuePostFlushCb(() => {
    if (document.activeElement === document.body) focused?.focus({ preventScroll: true })
  })
}

/** The namespace of the children of `parent`, or of the children of a `tag` that is put in `parent`. */
export function namespaceIn(parent?: Node | null, tag?: unknown): ElementNamespace {
  const { namespaceURI, localName } = (parent ?? {}) as Partial<Element>
  if (tag === 'svg') return 'svg'
  if (tag === 'math' || namespaceURI?.endsWith('MathML')) return 'mathml'
  const isHtmlAgain = tag === 'foreignObject' || localName === 'foreignObject'
  if (namespaceURI?.endsWith('svg') && !isHtmlAgain) return 'svg'
}
