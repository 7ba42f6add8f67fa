import type { Node } from 'oxc-parser'
import { isReferenceIdentifier, walk } from 'oxc-walker'
import type { ScopeTrackerNode } from 'oxc-walker'
import { isFunction } from '../parse'
import type { FunctionLike, Parsed } from '../parse'
import { combineEntrances, entranceAt, isAwaitOperand, isRestoredInSetup } from './entrances'
import type { Entrance, Parents } from './entrances'

/** The body of a function that uses a composable, or that has such a function inside it. */
export interface Frame {
  body: Node
  /** 1 for a function at the top of the file. */
  depth: number
  entrance: Entrance
  /** The operands of its `await`s. */
  pauses: Node[]
}

/** A composable that is called, or handed to a promise. */
export interface Use {
  node: Node
  /** The depth of the frame around it. */
  depth: number
  /** `unknown` in a default parameter or a class field, which do not run as a part of that frame. */
  entrance: Entrance
}

interface OpenFrame extends Omit<Frame, 'entrance'> {
  fn: FunctionLike
  outer?: OpenFrame
  /** Set if the function has a name. */
  declaration?: ScopeTrackerNode | null
  /** The caller can hand it a value: as a parameter, as `this`, or through a generator's `next`. */
  takesInput: boolean
  isNeeded?: boolean
}

interface Mention {
  node: Node
  frame?: OpenFrame
}

/** Inner frames come before those around them. */
export function findFrames({ program, scopeTracker }: Parsed, isComposable: (name: string) => boolean): { frames: Frame[], uses: Use[] } {
  const parents: Parents = new Map()
  const mentions = new Map<ScopeTrackerNode, Mention[]>()
  const needed: OpenFrame[] = []
  const uses: Use[] = []
  let frame: OpenFrame | undefined

  function openFrame(body: Node, fn: FunctionLike): OpenFrame {
    const name = nameOfFunction(fn, parents)
    const declaration = name ? scopeTracker.getDeclaration(name) : undefined
    const takesInput = fn.params.length > 0 || fn.generator
    return { body, fn, declaration, takesInput, depth: (frame?.depth ?? 0) + 1, pauses: [], outer: frame }
  }

  /** An arrow function has the `this` and the `arguments` of the function around it. */
  function noteHiddenInput(): void {
    let receiver = frame
    while (receiver?.fn.type === 'ArrowFunctionExpression') receiver = receiver.outer
    if (receiver) receiver.takesInput = true
  }

  function noteMention(node: Node, name: string): void {
    const declaration = scopeTracker.getDeclaration(name)
    if (!declaration) return
    if (!mentions.has(declaration)) mentions.set(declaration, [])
    mentions.get(declaration)?.push({ node, frame })
  }

  function noteUse(node: Node): void {
    // A composable that is handed to anything but a promise may be kept for a later page, so it stays unbound.
    const entrance = entranceAt(node, parents)
    if (!frame || !entrance) return
    uses.push({ node, depth: frame.depth, entrance: runsInBody(node, frame.body, parents) ? entrance : 'unknown' })
    for (let around: OpenFrame | undefined = frame; around; around = around.outer) around.isNeeded = true
  }

  walk(program, {
    scopeTracker,
    enter(node, parent, { key }) {
      parents.set(node, parent)
      if (key === 'body' && isFunction(parent) && !isAwaitOperand(parent, parents)) frame = openFrame(node, parent)
      if (node.type === 'AwaitExpression' && frame && !isRestoredInSetup(node.argument, frame.fn, parents)) frame.pauses.push(node.argument)
      if (node.type === 'ForOfStatement' && node.await) frame?.pauses.push(node.right)
      if (node.type === 'ThisExpression') noteHiddenInput()
      if (node.type !== 'Identifier' || !isReferenceIdentifier(node, parent)) return

      if (node.name === 'arguments') noteHiddenInput()
      noteMention(node, node.name)
      if (isComposable(node.name)) noteUse(node)
    },
    leave(node) {
      if (frame?.body !== node) return
      if (frame.isNeeded) needed.push(frame)
      frame = frame.outer
    },
  })

  /** How `target` is entered through `node`, which is the function itself or a mention of its name. */
  function entranceThrough(node: Node, target: OpenFrame): Entrance {
    return entranceAt(node, parents) ?? (target.takesInput ? 'unknown' : 'listener')
  }

  function entranceOf(target: OpenFrame): Entrance {
    if (!target.declaration) return entranceThrough(target.fn, target)
    const entrances: Entrance[] = []
    for (const mention of mentions.get(target.declaration) ?? []) {
      entrances.push(entranceThrough(mention.node, target))
      // A mention in an inner function is reached through that function.
      for (let via = mention.frame; via && via !== target.outer; via = via.outer) entrances.push(entranceThrough(via.fn, via))
    }
    return combineEntrances(entrances)
  }

  return { frames: needed.map(open => ({ ...open, entrance: entranceOf(open) })), uses }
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
