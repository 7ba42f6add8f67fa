// The few places that are known not to run in a page's setup.
import type { Node } from 'oxc-parser'
import { isFunction, nameOf } from '../parse'
import type { Mention } from './graph'

const HOOKS = /^(?:(?:on|tryOn)(?:Mounted|BeforeMount|Updated|BeforeUpdate|Unmounted|BeforeUnmount|Activated|Deactivated|ErrorCaptured|ScopeDispose|NuxtReady|Prehydrate|BeforeRouteLeave|BeforeRouteUpdate)|(?:add|use)EventListener|request(?:AnimationFrame|IdleCallback)|watchPostEffect)$/
const OPTIONS = /^(?:mounted|beforeMount|updated|beforeUpdate|unmounted|beforeUnmount|activated|deactivated)$/
const FRAMEWORK = /^(?:vue|vue-router|nuxt\/app|#app|#imports|@vueuse\/core)$/

/** The parts of `node` that run later, or only in the browser. */
export function findDeferred(node: Node, lookUp: (name: string) => Mention): Node[] {
  if (node.type === 'ExportDefaultDeclaration') return optionsOf(node.declaration).filter(({ name }) => OPTIONS.test(name)).map(({ value }) => value)
  if (node.type !== 'CallExpression') return []
  const name = frameworkName(node.callee, lookUp)
  if (name === 'definePageMeta') return node.arguments
  // With options it may be immediate.
  const isLazyWatch = name === 'watch' && node.arguments.length === 2
  if (!isLazyWatch && !HOOKS.test(name)) return []
  return node.arguments.slice(isLazyWatch ? 1 : 0).filter(argument => isFunction(argument) || argument.type === 'Identifier')
}

/** The properties of `{ … }` or `define…({ … })`. */
export function optionsOf(node?: Node): Array<{ name: string, value: Node }> {
  if (node?.type === 'CallExpression' && nameOf(node.callee)?.startsWith('define')) return optionsOf(node.arguments[0])
  if (node?.type !== 'ObjectExpression') return []
  return node.properties.flatMap(property => property.type === 'Property' ? { name: nameOf(property.key, property.computed) ?? '', value: property.value } : [])
}

/** The name of a function of Vue, Nuxt or the DOM. Empty for one of the project's. */
function frameworkName(callee: Node, lookUp: (name: string) => Mention): string {
  if (callee.type === 'MemberExpression') return /^(?:window|document)$/.test(nameOf(callee.object) ?? '') ? nameOf(callee.property) ?? '' : ''
  const mention = callee.type === 'Identifier' ? lookUp(callee.name) : undefined
  if (!mention || 'mentions' in mention) return ''
  return 'global' in mention ? mention.global : FRAMEWORK.test(mention.source ?? '') ? mention.name : ''
}
