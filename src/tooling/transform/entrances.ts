import type { Node } from 'oxc-parser'
import { isFunction, nameOf } from '../app-files/parse'
import type { FunctionLike } from '../app-files/parse'

/**
 * How an inner function is entered:
 * - `called`: only by the function around it.
 * - `chained`: as the callback of a promise.
 * - `unknown`: by anyone.
 */
export type Entrance = 'called' | 'chained' | 'unknown'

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
  const leastCertainFirst: Entrance[] = ['unknown', 'chained', 'called']
  return leastCertainFirst.find(entrance => entrances.includes(entrance)) ?? 'unknown'
}

/** True for the callback that holds the operand of a compiled `await`. It is just a part of the function around it. */
export function isAwaitOperand(fn: Node, parents: Parents): boolean {
  const parent = parents.get(fn)
  return parent?.type === 'CallExpression' && AWAIT_HELPERS.test(nameOf(parent.callee) ?? '')
}

/**
 * True for an `await` in a component's setup, after which Vue or Nuxt restores the context.
 * Nuxt rewrites the `await`s of other functions in the same way, and any of those may be a fetch's handler, as `asyncData` is.
 */
export function isRestoredInSetup(operand: Node, fn: FunctionLike, parents: Parents): boolean {
  const property = parents.get(fn)
  if (nameOf(operand) !== '__temp' || property?.type !== 'Property' || nameOf(property.key) !== 'setup') return false

  const isScriptSetup = fn.params.some(param => nameOf(param) === '__props')
  const call = parents.get(parents.get(property) as Node)
  return isScriptSetup || (call?.type === 'CallExpression' && nameOf(call.callee) === 'defineNuxtComponent')
}
