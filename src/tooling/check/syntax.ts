// Questions about one node that need no knowledge of its scope.
import type { Node } from 'oxc-parser'
import { isFunction, nameOf } from '../app-files/parse'

/** The variables that a declaration, a pattern or an assignment's target names. */
export function namesIn(node?: Node | null): string[] {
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
export function isInert(node?: Node | null): boolean {
  if (!node || isFunction(node)) return true
  switch (node.type) {
    case 'Literal':
    case 'Identifier':
      return true
    case 'ArrayExpression':
      return node.elements.every(isInert)
    case 'ObjectExpression':
      return node.properties.every(property => property.type === 'Property' && !property.computed && isInert(property.value))
    case 'ClassDeclaration':
      return isInert(node.superClass) && node.body.body.every(member => member.type === 'MethodDefinition' && !member.computed)
    default:
      return false
  }
}

/** The name in the other file of what an import's specifier brings in. */
export function importedName(specifier: Node): string {
  if (specifier.type === 'ImportSpecifier') return nameOf(specifier.imported)!
  return specifier.type === 'ImportDefaultSpecifier' ? 'default' : '*'
}

/** For `import()`, `require()` and `import.meta.glob()`. The source is missing where it is computed. */
export function asDynamicImport(node: Node): { source?: string } | undefined {
  const sourceOf = (argument?: Node): { source?: string } => argument?.type === 'Literal' ? { source: String(argument.value) } : {}
  if (node.type === 'ImportExpression') return sourceOf(node.source)
  if (node.type === 'CallExpression' && nameOf(node.callee) === 'require') return sourceOf(node.arguments[0])
  if (node.type === 'MemberExpression' && node.object.type === 'MetaProperty' && nameOf(node.property) === 'glob') return {}
}

/** For `resolveComponent()` and `resolveDynamicComponent()`. The name is missing where it is computed. */
export function asResolvedComponent(node: Node): { name?: string } | undefined {
  if (node.type !== 'CallExpression' || !/^resolve(?:Dynamic)?Component$/.test(nameOf(node.callee) ?? '')) return
  const [argument] = node.arguments
  return argument?.type === 'Literal' ? { name: String(argument.value) } : {}
}

/** True for a JSX tag's name, the first argument of `h`, and the value of the `components` option. */
export function namesComponent(node: Node, parent: Node | null): boolean {
  switch (parent?.type) {
    case 'JSXOpeningElement': return parent.name === node
    case 'CallExpression': return parent.arguments[0] === node && /^(?:h|createVNode)$/.test(nameOf(parent.callee) ?? '')
    case 'Property': return parent.value === node && nameOf(parent.key, parent.computed) === 'components'
    default: return false
  }
}
