import type { Node } from 'oxc-parser'
import { isFunction, nameOf } from '../parse'

/**
 * How an inner function is entered:
 * - `called`: only by the function around it.
 * - `chained`: as the callback of a promise.
 * - `registered`: by whatever the function around it handed it to, such as an emitter.
 */
export type Entrance = 'called' | 'chained' | 'registered'

const PROMISE_METHODS = /^(?:then|catch|finally)$/
// What Vue and Nuxt wrap each `await` in, to restore their own context.
const AWAIT_HELPERS = /^_*(?:withAsyncContext|executeAsync)$/

/** What happens to the function that `node` stands for. Nothing if it is kept or returned, and so may go anywhere. */
export function entranceAt(node: Node, parents: Map<Node, Node | null>): Entrance | undefined {
  const parent = parents.get(node)
  if (parent?.type === 'ParenthesizedExpression') return entranceAt(parent, parents)
  if (isExecutor(node, parents)) return 'called'
  if (parent?.type !== 'CallExpression') return
  const { callee } = parent
  if (callee === node) return 'called'
  const method = callee.type === 'MemberExpression' ? nameOf(callee.property, callee.computed) : undefined
  if (PROMISE_METHODS.test(method ?? '')) return 'chained'
  // `set`, and any call whose result is kept, may be a cache, which gives the function to later requests.
  const above = parents.get(parent)
  if (above && method !== 'set' && (above.type === 'ExpressionStatement' || isExecutor(above, parents))) return 'registered'
}

function isExecutor(node: Node, parents: Map<Node, Node | null>): boolean {
  const parent = parents.get(node)
  return isFunction(node) && parent?.type === 'NewExpression' && nameOf(parent.callee) === 'Promise'
}

/** The entrance of a named function, from what happens at each mention of it. */
export function combineEntrances(mentions: Array<Entrance | undefined>): Entrance | undefined {
  if (mentions.includes(undefined)) return
  return (['registered', 'chained', 'called'] as const).find(entrance => mentions.includes(entrance))
}

/** True for the callback that holds the operand of a compiled `await`. It is just a part of the function around it. */
export function isAwaitOperand(fn: Node, parents: Map<Node, Node | null>): boolean {
  const parent = parents.get(fn)
  return parent?.type === 'CallExpression' && AWAIT_HELPERS.test(nameOf(parent.callee) ?? '')
}

/** True for an `await` after which Vue or Nuxt restores the context. */
export function isRestored(operand: Node): boolean {
  return nameOf(operand) === '__temp'
}
