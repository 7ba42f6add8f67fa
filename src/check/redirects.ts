import type { CallExpression, Node, Program } from 'oxc-parser'
import { isFunction, nameOf } from '../parse'

/** True if the page's meta has a `redirect`, or its setup or inline middleware always calls `navigateTo`. */
export function onlyRedirects({ body }: Program): boolean {
  return body.some((statement) => {
    const [meta] = callTo('definePageMeta', statement)?.arguments ?? []
    if (meta?.type !== 'ObjectExpression') return !!callTo('navigateTo', statement)
    return meta.properties.some((property) => {
      if (property.type !== 'Property') return false
      const name = nameOf(property.key, property.computed)
      return name === 'redirect' || (name === 'middleware' && alwaysNavigates(property.value))
    })
  })
}

function alwaysNavigates(node: Node | null): boolean {
  if (node?.type === 'ArrayExpression') return node.elements.some(alwaysNavigates)
  if (!isFunction(node)) return false
  return !!callTo('navigateTo', node.body?.type === 'BlockStatement' ? node.body.body[0] : node.body)
}

function callTo(name: string, node?: Node | null): CallExpression | undefined {
  if (node?.type === 'ExpressionStatement') return callTo(name, node.expression)
  if (node?.type === 'AwaitExpression' || node?.type === 'ReturnStatement') return callTo(name, node.argument)
  if (node?.type === 'CallExpression' && nameOf(node.callee) === name) return node
}
