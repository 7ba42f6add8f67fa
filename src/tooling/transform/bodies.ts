import type { Node } from 'oxc-parser'
import { isReferenceIdentifier, walk } from 'oxc-walker'
import type { ScopeTrackerNode } from 'oxc-walker'
import { isFunction } from '../app-files/parse'
import type { FunctionLike, Parsed } from '../app-files/parse'
import { combineEntrances, entranceAt, isAwaitOperand, isRestoredInSetup } from './entrances'
import type { Entrance, Parents } from './entrances'

/** The body of a function that uses a composable, or that has such a function inside it. */
export interface Body {
  fn: FunctionLike
  node: Node
  /** 1 for a function at the top of the file. */
  depth: number
  entrance: Entrance
  /** The function is written where it is handed to a promise. */
  isWrittenInChain: boolean
  /** The operands of its `await`s. */
  pauses: Node[]
}

/** A composable that is called, or handed to a promise. */
export interface Use {
  node: Node
  /** The depth of the body around it. */
  depth: number
  /** `unknown` in a default parameter, a class field or a generator, which may each run for another caller than that body's. */
  entrance: Entrance
}

interface OpenBody extends Omit<Body, 'entrance' | 'isWrittenInChain'> {
  outer?: OpenBody
  /** Set if the function has a name. */
  declaration?: ScopeTrackerNode | null
  isNeeded?: boolean
}

interface Mention {
  node: Node
  body?: OpenBody
}

/** Inner bodies come before those around them. */
export function findBodies({ program, scopeTracker }: Parsed, isComposable: (name: string) => boolean): { bodies: Body[], uses: Use[] } {
  const parents: Parents = new Map()
  const mentions = new Map<ScopeTrackerNode, Mention[]>()
  const needed: OpenBody[] = []
  const uses: Use[] = []
  let body: OpenBody | undefined

  function openBody(node: Node, fn: FunctionLike): OpenBody {
    const name = nameOfFunction(fn, parents)
    const declaration = name ? scopeTracker.getDeclaration(name) : undefined
    return { node, fn, declaration, depth: (body?.depth ?? 0) + 1, pauses: [], outer: body }
  }

  function noteMention(node: Node, name: string): void {
    const declaration = scopeTracker.getDeclaration(name)
    if (!declaration) return
    if (!mentions.has(declaration)) mentions.set(declaration, [])
    mentions.get(declaration)?.push({ node, body })
  }

  function noteUse(node: Node): void {
    // A composable that is handed to anything but a promise may be kept for a later page, so it stays unbound.
    const entrance = entranceAt(node, parents)
    if (!body || !entrance) return
    const hasSameCaller = !body.fn.generator && runsInBody(node, body.node, parents)
    uses.push({ node, depth: body.depth, entrance: hasSameCaller ? entrance : 'unknown' })
    for (let around: OpenBody | undefined = body; around; around = around.outer) around.isNeeded = true
  }

  walk(program, {
    scopeTracker,
    enter(node, parent, { key }) {
      parents.set(node, parent)
      if (key === 'body' && isFunction(parent) && !isAwaitOperand(parent, parents)) body = openBody(node, parent)
      if (node.type === 'AwaitExpression' && body && !isRestoredInSetup(node.argument, body.fn, parents)) body.pauses.push(node.argument)
      if (node.type === 'ForOfStatement' && node.await) body?.pauses.push(node.right)
      if (node.type !== 'Identifier' || !isReferenceIdentifier(node, parent)) return

      noteMention(node, node.name)
      if (isComposable(node.name)) noteUse(node)
    },
    leave(node) {
      if (body?.node !== node) return
      if (body.isNeeded) needed.push(body)
      body = body.outer
    },
  })

  /** How a function is entered through `node`, which is the function itself or a mention of its name. */
  function entranceThrough(node: Node): Entrance {
    return entranceAt(node, parents) ?? 'unknown'
  }

  function entranceOf(target: OpenBody): Entrance {
    if (!target.declaration) return entranceThrough(target.fn)
    const entrances: Entrance[] = []
    for (const mention of mentions.get(target.declaration) ?? []) {
      entrances.push(entranceThrough(mention.node))
      // A mention in an inner function is reached through that function.
      for (let via = mention.body; via && via !== target.outer; via = via.outer) entrances.push(entranceThrough(via.fn))
    }
    return combineEntrances(entrances)
  }

  const bodies = needed.map(open => ({ ...open, entrance: entranceOf(open), isWrittenInChain: entranceThrough(open.fn) === 'chained' }))
  return { bodies, uses }
}

/** False in a default parameter or a class field, which run whenever their function or class is used. */
function runsInBody(node: Node, body: Node, parents: Parents): boolean {
  for (let around: Node | null | undefined = node; around; around = parents.get(around)) {
    if (around.type === 'PropertyDefinition' || (isFunction(around) && !isAwaitOperand(around, parents))) return false
    if (around === body) return true
  }
  return false
}

function nameOfFunction(fn: Node, parents: Parents): string | undefined {
  const holder = fn.type === 'FunctionDeclaration' ? fn : parents.get(fn)
  if (holder?.type !== 'FunctionDeclaration' && holder?.type !== 'VariableDeclarator') return
  return holder.id?.type === 'Identifier' ? holder.id.name : undefined
}
