import type { Node } from 'oxc-parser'
import { isFunction, nameOf } from '../parse'

/**
 * How an inner function is entered:
 * - `called`: only by the function around it.
 * - `chained`: as the callback of a promise.
 * - `listener`: by anyone, but it takes nothing from its caller.
 * - `unknown`: by anyone.
 */
export type Entrance = 'called' | 'chained' | 'listener' | 'unknown'

export type Parents = Map<Node, Node | null>

const PROMISE_METHODS = new Set(['then', 'catch', 'finally'])
// What Vue and Nuxt wrap each `await` in, to restore their own context.
const AWAIT_HELPERS = /^_*(?:withAsyncContext|executeAsync)$/

/** How the function that `node` stands for is entered, if the code around `node` shows that. */
export function entranceAt(node: Node, parents: Parents): 'called' | 'chained' | undefined {
  const parent = parents.get(node)
  if (parent?.type === 'ParenthesizedExpression') return entranceAt(parent, parents)
  if (parent?.type === 'NewExpression' && isFunction(node) && nameOf(parent.callee) === 'Promise') return 'called'
  if (parent?.type !== 'CallExpression') return

  const { callee } = parent
  if (callee === node) return 'called'
  const method = callee.type === 'MemberExpression' && nameOf(callee.property, callee.computed)
  if (method && PROMISE_METHODS.has(method)) return 'chained'
}

/** The entrance of a named function: the least certain of all the ways that lead to it. */
export function combineEntrances(entrances: Entrance[]): Entrance {
  const leastCertainFirst: Entrance[] = ['unknown', 'listener', 'chained', 'called']
  return leastCertainFirst.find(entrance => entrances.includes(entrance)) ?? 'unknown'
}

/** True for the callback that holds the operand of a compiled `await`. It is just a part of the function around it. */
export function isAwaitOperand(fn: Node, parents: Parents): boolean {
  const parent = parents.get(fn)
  return parent?.type === 'CallExpression' && AWAIT_HELPERS.test(nameOf(parent.callee) ?? '')
}

/** True for an `await` after which Vue or Nuxt restores the context. */
export function isRestored(operand: Node): boolean {
  return nameOf(operand) === '__temp'
}
