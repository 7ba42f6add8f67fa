// Pages that never render, and so have nothing to call for.
import type { Node, Program } from 'oxc-parser'
import { walk } from 'oxc-walker'
import { isFunction } from '../parse'
import { optionsOf } from './deferred'
import type { Summary } from './graph'

export function findStarts(program: Program): Summary['starts'] {
  return program.body.flatMap((statement): Summary['starts'] => {
    const options = optionsOf(statement.type === 'ExportDefaultDeclaration' ? statement.declaration : statement.type === 'ExpressionStatement' ? statement.expression : undefined)
    const starts = options.flatMap(({ name, value }): Summary['starts'] => {
      if (name === 'redirect') return [true]
      const functions = name === 'setup' || name === 'middleware' ? (value.type === 'ArrayExpression' ? value.elements : [value]) : []
      return functions.flatMap(fn => isFunction(fn) && fn.body ? fn.body : [])
    })
    return [statement, ...starts]
  })
}

/** True if every path through `node` throws, or calls a function for which `callLeaves` is true. */
export function alwaysLeaves(node: Node | null | undefined, callLeaves: (callee: Node) => boolean): boolean {
  const leaves = (part?: Node | null): boolean => alwaysLeaves(part, callLeaves)
  switch (node?.type) {
    case 'ThrowStatement': return true
    case 'CallExpression': return callLeaves(node.callee)
    case 'ExpressionStatement':
    case 'ParenthesizedExpression': return leaves(node.expression)
    case 'AwaitExpression':
    case 'UnaryExpression':
    case 'ReturnStatement': return leaves(node.argument)
    case 'IfStatement':
    case 'ConditionalExpression': return leaves(node.consequent) && leaves(node.alternate)
    case 'TryStatement': return leaves(node.finalizer) || (leaves(node.block) && (!node.handler || leaves(node.handler.body)))
    case 'SwitchStatement': return node.cases.some(({ test }) => !test) && node.cases.every(({ consequent }) => !consequent.length || consequent.some(leaves))
    // What follows a `return` in some branch may not run.
    case 'BlockStatement': return node.body.slice(0, node.body.findIndex(mayReturn) + 1 || undefined).some(leaves)
    default: return false
  }
}

function mayReturn(statement: Node): boolean {
  let found = false
  walk(statement, {
    enter(node) {
      if (isFunction(node)) this.skip()
      found ||= node.type === 'ReturnStatement'
    },
  })
  return found
}
