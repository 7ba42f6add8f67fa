// Pages that need no call: they never render, or they say so.
import type { Node, Program, SwitchCase } from 'oxc-parser'
import { walk } from 'oxc-walker'
import { isFunction } from '../app-files/parse'
import { optionsOf } from './deferred'
import type { Option } from './deferred'
import type { Summary } from './graph'

export function findStarts(program: Program): Pick<Summary, 'starts' | 'hasRedirect' | 'optsOut'> {
  const options = program.body.flatMap(pageOptionsIn)
  const functions = options
    .filter(({ name }) => name === 'setup' || name === 'middleware')
    .flatMap(({ value }): Array<Node | null> => value.type === 'ArrayExpression' ? value.elements : [value])
  const bodies = functions.filter(isFunction).flatMap(fn => fn.body ?? [])
  // A page that is no `.vue` file may have its meta in its `setup`.
  const inSetup = bodies.flatMap(body => body.type === 'BlockStatement' ? body.body.flatMap(pageOptionsIn) : [])
  return {
    starts: [...program.body, ...bodies],
    hasRedirect: options.some(({ name }) => name === 'redirect'),
    optsOut: [...options, ...inSetup].some(isOptOut),
  }
}

/** A value that is computed may be `false`. */
function isOptOut({ name, value }: Option): boolean {
  return name === 'checkComposableCalled' && !(value.type === 'Literal' && value.value === true)
}

/** The options in `export default { … }` or in `definePageMeta({ … })`. */
function pageOptionsIn(statement: Node): Option[] {
  if (statement.type === 'ExportDefaultDeclaration') return optionsOf(statement.declaration)
  return statement.type === 'ExpressionStatement' ? optionsOf(statement.expression) : []
}

/** True if every path through `node` throws, or calls a function for which `callLeaves` is true. */
export function alwaysLeaves(node: Node | null | undefined, callLeaves: (callee: Node) => boolean): boolean {
  const leaves = (part?: Node | null): boolean => alwaysLeaves(part, callLeaves)
  // An empty case falls through to the next.
  const caseLeaves = ({ consequent }: SwitchCase): boolean => consequent.length === 0 || consequent.some(leaves)

  switch (node?.type) {
    case 'ThrowStatement':
      return true
    case 'CallExpression':
      return callLeaves(node.callee)
    case 'ExpressionStatement':
    case 'ParenthesizedExpression':
      return leaves(node.expression)
    case 'AwaitExpression':
    case 'UnaryExpression':
    case 'ReturnStatement':
      return leaves(node.argument)
    case 'IfStatement':
    case 'ConditionalExpression':
      return leaves(node.consequent) && leaves(node.alternate)
    case 'TryStatement': {
      const catchLeaves = !node.handler || leaves(node.handler.body)
      return leaves(node.finalizer) || (leaves(node.block) && catchLeaves)
    }
    case 'SwitchStatement': {
      const hasDefault = node.cases.some(({ test }) => !test)
      return hasDefault && node.cases.every(caseLeaves)
    }
    case 'BlockStatement':
      return statementsThatRun(node.body).some(leaves)
    default:
      return false
  }
}

/** What follows a `return` in some branch may not run. */
function statementsThatRun(statements: Node[]): Node[] {
  const last = statements.findIndex(mayReturn)
  return last === -1 ? statements : statements.slice(0, last + 1)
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
