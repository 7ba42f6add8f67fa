import type { Node } from 'oxc-parser'
import { isReferenceIdentifier, walk } from 'oxc-walker'
import type { ScopeTrackerNode } from 'oxc-walker'
import { isFunction, nameOf } from '../parse'
import type { Parsed } from '../parse'
import { findDeferred } from './deferred'
import type { Declaration, Mention, Summary } from './graph'
import { findStarts } from './leaves'

/** Who mentions what in one file. The top-level code from `setupStart` on is a page's setup. */
export function collectMentions({ program, scopeTracker }: Parsed, importer: string, setupStart = Infinity): Summary {
  const setup: Declaration = { mentions: [] }
  const summary: Summary = { exports: new Map(), stars: [], effects: { mentions: [] }, callees: new Map(), starts: findStarts(program) }
  const declarations = new Map<ScopeTrackerNode, Declaration>()
  const deferred = new Set<Node>()
  // The declarations that the code being walked belongs to.
  const stack: Array<{ node: Node, owners: Declaration[] }> = []

  function lookUp(name: string): Mention {
    const found = scopeTracker.getDeclaration(name)
    if (!found) return { importer, global: name }
    if (found.type === 'Import') {
      const { node, importNode } = found
      return { importer, source: importNode.source.value, name: node.type === 'ImportSpecifier' ? nameOf(node.imported)! : node.type === 'ImportDefaultSpecifier' ? 'default' : '*' }
    }
    return declarations.get(found) ?? declarations.set(found, { mentions: [], callees: summary.callees }).get(found)!
  }

  const declared = (target: Node | null): Declaration[] => namesIn(target).map(lookUp).filter(mention => 'mentions' in mention)

  function findOwners(node: Node, parent: Node | null, outer: Declaration[]): Declaration[] | undefined {
    if (parent === program) outer = [node.start > setupStart ? setup : summary.effects]
    if (node.type === 'ExportDefaultDeclaration') {
      const exported: Declaration = { mentions: declared(node.declaration.type === 'FunctionDeclaration' || node.declaration.type === 'ClassDeclaration' ? node.declaration : null) }
      summary.exports.set('default', exported)
      return [exported]
    }
    if (node.type === 'AssignmentExpression') {
      const targets = declared(node.left)
      return outer[0] === summary.effects && targets.length ? targets : [...outer, ...targets]
    }
    if (node.type === 'VariableDeclarator' || node.type === 'FunctionDeclaration' || node.type === 'ClassDeclaration' || node.type === 'TSModuleDeclaration') {
      const value = node.type === 'VariableDeclarator' ? node.init : node
      const owners = declared(node.id)
      if (isFunction(value)) for (const owner of owners) owner.body = value.body
      // In a function or a setup, a value is computed whether or not anything mentions it.
      return owners.length && (outer[0] === summary.effects || isInert(value)) ? owners : [...outer, ...owners]
    }
    if (parent === program) return outer
  }

  function findMention(node: Node, parent: Node | null): Mention | undefined {
    if (node.type === 'ImportExpression' || (node.type === 'CallExpression' && nameOf(node.callee) === 'require')) {
      const source = node.type === 'ImportExpression' ? node.source : node.arguments[0]
      return { importer, source: source?.type === 'Literal' ? String(source.value) : undefined, name: '*' }
    }
    if (node.type === 'MemberExpression' && node.object.type === 'MetaProperty' && nameOf(node.property) === 'glob') return { importer, name: '*' }
    if ((node.type === 'Identifier' || node.type === 'JSXIdentifier') && isReferenceIdentifier(node, parent)) return lookUp(node.name)
  }

  function noteExports(node: Node): void {
    if (node.type === 'ExportAllDeclaration') {
      const whole = { importer, source: node.source.value, name: '*' }
      if (node.exported) summary.exports.set(nameOf(node.exported)!, whole)
      else summary.stars.push(whole)
    }
    if (node.type !== 'ExportNamedDeclaration') return
    for (const name of namesIn(node.declaration)) summary.exports.set(name, lookUp(name))
    for (const { local, exported } of node.specifiers) {
      summary.exports.set(nameOf(exported)!, node.source ? { importer, source: node.source.value, name: nameOf(local)! } : lookUp(nameOf(local)!))
    }
  }

  walk(program, {
    scopeTracker,
    enter(node, parent, { key }) {
      if (parent === program) noteExports(node)
      const outer = stack.at(-1)?.owners ?? []
      // What a TypeScript namespace exports is a part of it.
      if (node.type === 'ExportNamedDeclaration') for (const namespace of outer) namespace.mentions.push(...declared(node.declaration))
      // A name that is being declared or assigned is not being used.
      const isTarget = key === 'id' || (key === 'left' && parent?.type === 'AssignmentExpression')
      if (isTarget && node.type === 'Identifier') return
      if (node.type === 'ExportSpecifier' || node.type === 'TSTypeQuery') return this.skip()
      for (const part of findDeferred(node, lookUp)) deferred.add(part)

      const owners = deferred.has(node) ? [] : findOwners(node, parent, outer)
      if (owners) stack.push({ node, owners })
      const mention = findMention(node, parent)
      if (!mention) return
      if (key === 'callee') summary.callees.set(node, mention)
      // What a module calls as it loads does not run for each page.
      if (key === 'callee' && outer[0] === summary.effects && !scopeTracker.getCurrentScope() && !('mentions' in mention)) return
      for (const owner of owners ?? outer) owner.mentions.push(mention)
    },
    leave(node) {
      if (stack.at(-1)?.node === node) stack.pop()
    },
  })

  // The options of a plain `<script>` are merged with the setup.
  if (setupStart < Infinity) summary.exports.set('default', { mentions: [setup, ...[summary.exports.get('default') ?? []].flat()] })
  return summary
}

/** The variables that a declaration, a pattern or an assignment's target names. */
function namesIn(node?: Node | null): string[] {
  switch (node?.type) {
    case 'Identifier': return [node.name]
    case 'MemberExpression': return namesIn(node.object)
    case 'AssignmentPattern': return namesIn(node.left)
    case 'RestElement': return namesIn(node.argument)
    case 'Property': return namesIn(node.value)
    case 'ArrayPattern': return node.elements.flatMap(namesIn)
    case 'ObjectPattern': return node.properties.flatMap(namesIn)
    case 'VariableDeclaration': return node.declarations.flatMap(namesIn)
    default: return node && 'id' in node ? namesIn(node.id) : []
  }
}

/** True if computing the value runs none of the code that it mentions. */
function isInert(node?: Node | null): boolean {
  if (node?.type === 'ObjectExpression') return node.properties.every(property => property.type === 'Property' && !property.computed && isInert(property.value))
  if (node?.type === 'ArrayExpression') return node.elements.every(isInert)
  if (node?.type === 'ClassDeclaration') return isInert(node.superClass) && node.body.body.every(member => member.type === 'MethodDefinition' && !member.computed)
  return !node || isFunction(node) || node.type === 'Literal' || node.type === 'Identifier'
}
