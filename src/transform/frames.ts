import type { Node } from 'oxc-parser'
import { isReferenceIdentifier, walk } from 'oxc-walker'
import type { ScopeTrackerNode } from 'oxc-walker'
import { isFunction } from '../parse'
import type { Parsed } from '../parse'
import { combineEntrances, entranceAt, isAwaitOperand, isRestored } from './entrances'
import type { Entrance } from './entrances'

/** The body of a function that uses a composable, or that has such a function inside it. */
export interface Frame {
  body: Node
  /** 1 for a function at the top of the file. */
  depth: number
  entrance?: Entrance
  /** The operands of its `await`s. */
  pauses: Node[]
}

/** A composable that is called, or handed to a promise. */
export interface Use {
  node: Node
  /** That of the frame around it. */
  depth: number
  /** Set unless it runs as a part of that frame. It is `unknown` in a default parameter or a class field. */
  entrance?: Entrance | 'unknown'
}

interface OpenFrame extends Frame {
  outer?: OpenFrame
  declaration?: ScopeTrackerNode | null
  isNeeded?: boolean
}

/** Inner frames come before those around them. */
export function findFrames({ program, scopeTracker }: Parsed, isComposable: (name: string) => boolean): { frames: Frame[], uses: Use[] } {
  const parents = new Map<Node, Node | null>()
  const mentions = new Map<ScopeTrackerNode | null | undefined, Array<{ node: Node, frame?: OpenFrame }>>()
  const frames: OpenFrame[] = []
  const uses: Use[] = []
  let frame: OpenFrame | undefined

  function noteUse(node: Node): void {
    const entrance = entranceAt(node, parents)
    // Any function but a promise's may keep it for a later page.
    if (!frame || (entrance !== 'called' && entrance !== 'chained')) return
    let above = parents.get(node)
    while (above && above !== frame.body && !runsByItself(above, parents)) above = parents.get(above)
    const isInFrame = above === frame.body && !runsByItself(above, parents)
    uses.push({ node, depth: frame.depth, entrance: !isInFrame ? 'unknown' : entrance === 'chained' ? entrance : undefined })
    for (let needed: OpenFrame | undefined = frame; needed; needed = needed.outer) needed.isNeeded = true
  }

  walk(program, {
    scopeTracker,
    enter(node, parent, { key }) {
      parents.set(node, parent)
      if (key === 'body' && isFunction(parent) && !isAwaitOperand(parent, parents)) {
        const name = nameOfFunction(parent, parents)
        frame = { body: node, depth: (frame?.depth ?? 0) + 1, pauses: [], outer: frame, entrance: entranceAt(parent, parents), declaration: name ? scopeTracker.getDeclaration(name) : undefined }
      }
      if (node.type === 'AwaitExpression' && !isRestored(node.argument)) frame?.pauses.push(node.argument)
      if (node.type === 'ForOfStatement' && node.await) frame?.pauses.push(node.right)
      if (node.type !== 'Identifier' || !isReferenceIdentifier(node, parent)) return

      const declaration = scopeTracker.getDeclaration(node.name)
      if (declaration && !mentions.get(declaration)?.push({ node, frame })) mentions.set(declaration, [{ node, frame }])
      if (isComposable(node.name)) noteUse(node)
    },
    leave(node) {
      if (frame?.body !== node) return
      if (frame.isNeeded) frames.push(frame)
      frame = frame.outer
    },
  })

  for (const named of frames.filter(({ declaration }) => declaration)) {
    named.entrance = combineEntrances((mentions.get(named.declaration) ?? []).flatMap(({ node, frame }) => {
      // A mention in an inner function is reached through that function.
      const entrances = [entranceAt(node, parents)]
      for (; frame && frame !== named.outer; frame = frame.outer) entrances.push(frame.entrance)
      return entrances
    }))
  }
  return { frames, uses }
}

/** Parameters and class fields do not run as a part of the function around them. */
function runsByItself(node: Node, parents: Map<Node, Node | null>): boolean {
  return node.type === 'PropertyDefinition' || (isFunction(node) && !isAwaitOperand(node, parents))
}

function nameOfFunction(fn: Node, parents: Map<Node, Node | null>): string | undefined {
  const holder = fn.type === 'FunctionDeclaration' ? fn : parents.get(fn)
  if ((holder?.type === 'FunctionDeclaration' || holder?.type === 'VariableDeclarator') && holder.id?.type === 'Identifier') return holder.id.name
}
