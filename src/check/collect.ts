import type { Node } from 'oxc-parser'
import { walk } from 'oxc-walker'
import type { ScopeTrackerNode } from 'oxc-walker'
import { isFunction, nameOf } from '../parse'
import type { Parsed } from '../parse'
import { member, newFunction, newObject, oneOf } from './values'
import type { Call, FunctionValue, Import, ObjectValue, OneOf, Summary, Value } from './values'

interface Collected extends Pick<Summary, 'exports' | 'stars'> {
  /** The top-level code from `setupStart` on. */
  setup: FunctionValue
}

const NOTHING = oneOf()

/** Turns a syntax tree into values, from the leaves up. */
export function collectValues({ program, scopeTracker }: Parsed, file: string, setupStart = Infinity): Collected {
  const result: Collected = { exports: new Map(), stars: [], setup: newFunction() }
  const values = new Map<Node | null | undefined, Value>()
  const variables = new Map<ScopeTrackerNode, OneOf>()
  const functions: Array<{ value: FunctionValue, self?: ObjectValue }> = []
  const objects: ObjectValue[] = []

  const valueOf = (node?: Node | null): Value => values.get(node) ?? NOTHING
  const imported = (source: string, name: string): Import => ({ kind: 'import', importer: file, source, name })

  function lookUp(name: string): Value {
    const declaration = scopeTracker.getDeclaration(name)
    if (!declaration) return { kind: 'global', name }
    if (declaration.type === 'Import') {
      const { node, importNode } = declaration
      return imported(importNode.source.value, node.type === 'ImportSpecifier' ? nameOf(node.imported)! : node.type === 'ImportDefaultSpecifier' ? 'default' : '*')
    }
    if (!variables.has(declaration)) variables.set(declaration, oneOf())
    return variables.get(declaration)!
  }

  /** Gives `value` to the variables in `pattern`, and returns their names. */
  function assign(pattern: Node | null, value: Value): string[] {
    switch (pattern?.type) {
      case 'Identifier': {
        const variable = values.get(pattern)
        if (variable?.kind === 'one-of') variable.values.push(value)
        return [pattern.name]
      }
      case 'AssignmentPattern': return assign(pattern.left, oneOf(value, valueOf(pattern.right)))
      case 'RestElement': return assign(pattern.argument, value)
      case 'ArrayPattern': return pattern.elements.flatMap(element => assign(element, value))
      case 'ObjectPattern': return pattern.properties.flatMap(property => property.type === 'Property'
        ? assign(property.value, member(value, nameOf(property.key, property.computed) ?? ''))
        : assign(property, value))
      default: return []
    }
  }

  function declare(node: Node, parent: Node | null, value: Value): Value {
    const names = 'id' in node ? assign(node.id as Node | null, value) : []
    if (parent?.type === 'ExportNamedDeclaration') exportNames(names)
    return value
  }

  function exportNames(names: string[]): void {
    for (const name of names) result.exports.set(name, lookUp(name))
  }

  function evaluate(node: Node, parent: Node | null): Value | undefined {
    if (isFunction(node)) {
      const { value } = functions.pop()!
      value.params = node.params.map((pattern) => {
        const param = oneOf()
        assign(pattern, param)
        return param
      })
      value.returns.values.push(valueOf(node.body))
      return declare(node, parent, value)
    }
    switch (node.type) {
      case 'Identifier': return lookUp(node.name)
      case 'ThisExpression': {
        const self = functions.at(-1)?.self
        return self && oneOf(self, member(self, 'methods'))
      }
      case 'MemberExpression': return node.computed && node.property.type !== 'Literal' ? valueOf(node.object) : member(valueOf(node.object), nameOf(node.property)!)
      case 'CallExpression':
      case 'NewExpression': {
        const call: Call = { kind: 'call', callee: valueOf(node.callee), args: node.arguments.map(valueOf) }
        const caller = functions.at(-1)?.value ?? (node.start > setupStart ? result.setup : undefined)
        caller?.calls.push(call)
        return call
      }
      case 'ImportExpression': return node.source.type === 'Literal' ? imported(String(node.source.value), '*') : undefined
      case 'ObjectExpression':
      case 'ClassBody': return objects.pop()
      case 'ClassDeclaration':
      case 'ClassExpression': return declare(node, parent, newFunction(valueOf(node.body)))
      case 'ArrayExpression': return oneOf(...node.elements.map(valueOf))
      case 'ConditionalExpression': return oneOf(valueOf(node.consequent), valueOf(node.alternate))
      case 'LogicalExpression': return oneOf(valueOf(node.left), valueOf(node.right))
      case 'SequenceExpression': return valueOf(node.expressions.at(-1))
      case 'AwaitExpression': return valueOf(node.argument)
      case 'ChainExpression':
      case 'ParenthesizedExpression':
      case 'TSAsExpression':
      case 'TSInstantiationExpression':
      case 'TSNonNullExpression':
      case 'TSSatisfiesExpression':
      case 'TSTypeAssertion': return valueOf(node.expression)
      case 'AssignmentExpression':
        assign(node.left, valueOf(node.right))
        return valueOf(node.right)
    }
  }

  function record(node: Node, parent: Node | null): void {
    switch (node.type) {
      case 'VariableDeclaration':
        for (const declarator of node.declarations) declare(declarator, parent, valueOf(declarator.init))
        break
      case 'ReturnStatement':
        functions.at(-1)?.value.returns.values.push(valueOf(node.argument))
        break
      case 'Property':
      case 'MethodDefinition':
      case 'PropertyDefinition':
        if (parent?.type !== 'ObjectPattern') objects.at(-1)!.members.set(nameOf(node.key, node.computed) ?? '', valueOf(node.value))
        break
      case 'SpreadElement':
        if (parent?.type === 'ObjectExpression') objects.at(-1)!.spreads.push(valueOf(node.argument))
        break
      case 'ExportDefaultDeclaration':
        result.exports.set('default', valueOf(node.declaration))
        break
      case 'ExportAllDeclaration':
        if (node.exported) result.exports.set(nameOf(node.exported)!, imported(node.source.value, '*'))
        else result.stars.push(imported(node.source.value, '*'))
        break
      case 'ExportNamedDeclaration':
        for (const { local, exported } of node.specifiers) {
          result.exports.set(nameOf(exported)!, node.source ? imported(node.source.value, nameOf(local)!) : lookUp(nameOf(local)!))
        }
    }
  }

  walk(program, {
    scopeTracker,
    enter(node, parent) {
      if (node.type === 'ObjectExpression' || node.type === 'ClassBody') objects.push(newObject())
      if (!isFunction(node)) return
      const isMethod = parent?.type === 'Property' || parent?.type === 'MethodDefinition'
      functions.push({ value: newFunction(), self: node.type === 'ArrowFunctionExpression' ? functions.at(-1)?.self : isMethod ? objects.at(-1) : undefined })
    },
    leave(node, parent) {
      const value = evaluate(node, parent)
      if (value) values.set(node, value)
      else record(node, parent)
    },
  })
  return result
}
