// The few places in a page that are known not to run during its setup.
import type { Node } from 'oxc-parser'
import { isFunction, nameOf } from '../app-files/parse'
import type { Mention } from './graph'

type LookUp = (name: string) => Mention

const LIFECYCLE = ['BeforeMount', 'Mounted', 'BeforeUpdate', 'Updated', 'BeforeUnmount', 'Unmounted', 'Activated', 'Deactivated']
const EVENTS = [...LIFECYCLE, 'ErrorCaptured', 'ScopeDispose', 'NuxtReady', 'Prehydrate', 'BeforeRouteLeave', 'BeforeRouteUpdate']

/** Functions that run their callback later. VueUse has the `tryOn` forms. */
const SCHEDULERS = new Set([
  ...EVENTS.flatMap(event => [`on${event}`, `tryOn${event}`]),
  'addEventListener',
  'useEventListener',
  'requestAnimationFrame',
  'requestIdleCallback',
  'watchPostEffect',
])

/** The same hooks in the Options API, such as `beforeMount`. */
const LIFECYCLE_OPTIONS = new Set(LIFECYCLE.map(event => event.replace(/^./, letter => letter.toLowerCase())))

const FRAMEWORK = new Set(['vue', 'vue-router', 'nuxt/app', '#app', '#imports', '@vueuse/core'])

/** The parts of `node` that run later, or only in the browser. */
export function findDeferred(node: Node, lookUp: LookUp): Node[] {
  if (node.type === 'ExportDefaultDeclaration') {
    const hooks = optionsOf(node.declaration).filter(({ name }) => LIFECYCLE_OPTIONS.has(name))
    return hooks.map(({ value }) => value)
  }
  if (node.type !== 'CallExpression') return []

  const name = frameworkName(node.callee, lookUp) ?? ''
  if (name === 'definePageMeta') return node.arguments
  if (SCHEDULERS.has(name)) return node.arguments.filter(mayBeCallback)
  // A watcher with options may be immediate. Its source always runs at once.
  const isLazyWatch = name === 'watch' && node.arguments.length === 2
  return isLazyWatch ? node.arguments.slice(1).filter(mayBeCallback) : []
}

function mayBeCallback(argument: Node): boolean {
  return isFunction(argument) || argument.type === 'Identifier'
}

export interface Option {
  name: string
  value: Node
}

/** The properties of `{ … }` or `define…({ … })`. */
export function optionsOf(node?: Node): Option[] {
  if (node?.type === 'CallExpression' && nameOf(node.callee)?.startsWith('define')) return optionsOf(node.arguments[0])
  if (node?.type !== 'ObjectExpression') return []
  const properties = node.properties.filter(property => property.type === 'Property')
  return properties.map(({ key, computed, value }) => ({ name: nameOf(key, computed) ?? '', value }))
}

/** The name of a function of Vue, Nuxt or the DOM. Nothing for a function of the project. */
function frameworkName(callee: Node, lookUp: LookUp): string | undefined {
  if (callee.type === 'MemberExpression') {
    const object = nameOf(callee.object)
    return object === 'window' || object === 'document' ? nameOf(callee.property) : undefined
  }
  if (callee.type !== 'Identifier') return

  const mention = lookUp(callee.name)
  if (mention.kind === 'global') return mention.name
  if (mention.kind === 'import' && FRAMEWORK.has(mention.source ?? '')) return mention.name
}
