// What the two sides of `<NuxtPageAttrs>` have in common.
import { cloneVNode, Comment, isVNode } from 'vue'
import type { ComponentOptions, DefineSetupFnComponent, SlotsType, VNode } from 'vue'
import { mistakes } from '../diagnostics/catalogue'
import { describeTag } from '../internals/component/describe'
import type { Instance } from '../internals/component/instance'
import { isBlank, normalise } from '../internals/component/slot'

type Nothing = Record<never, never>
export type AttrsComponent = DefineSetupFnComponent<Nothing, Nothing, SlotsType<{ default?: (props: Nothing) => VNode[] }>>

export const attrsOptions = { name: 'NuxtPageAttrs', inheritAttrs: false } satisfies ComponentOptions

/** Development keeps the comments of a template. */
function isNote({ type, children }: VNode): boolean {
  return type === Comment && Boolean(children) && children !== 'v-if'
}

/** The one vnode among the slot's `children`, if they hold nothing else. */
export function findRoot(children: unknown[]): VNode | undefined {
  const [first, ...others] = children.map(normalise).filter(child => !isNote(child))
  return others.length ? undefined : first
}

/** The same, if it is an element. */
export function findElement(children: unknown[]): VNode | undefined {
  const root = findRoot(children)
  return typeof root?.type === 'string' ? root : undefined
}

/** Equal for two runs of the slot if Vue would patch the element, and not replace it. */
export function identify(element?: VNode): string {
  return element ? `${String(element.type)} ${String(element.key)}` : 'no element'
}

/** The markup that does not come and go. */
function outline(child: unknown): string {
  if (Array.isArray(child)) return `(${child.map(outline).join()})`
  const isFixed = isVNode(child) && typeof child.type === 'string' && child.key === null
  return isFixed ? `${child.type as string}${outline(child.children)}` : '*'
}

/** True for one element whose `:key` has changed. Not for two branches of a `v-if`, which the compiler numbers: those may move the page. */
function hasOnlyOtherKey(first: VNode, later: VNode): boolean {
  const isNumbered = typeof first.key === 'number' || typeof later.key === 'number'
  return first.type === later.type && !isNumbered && outline(first.children) === outline(later.children)
}

/** What to render so that `later` does not replace the `first` element. That is `later` itself, if only its tag or its key differs. */
export function overrule(first: VNode, later?: VNode): VNode {
  if (!later) return first
  if (later.key === first.key) return withTag(later, first.type as string)
  return hasOnlyOtherKey(first, later) ? withKey(later, first.key) : first
}

/** As Vue hands a component's attributes to its root. */
export function withAttrs(element: VNode, attrs: Record<string, unknown>): VNode {
  return Object.keys(attrs).length ? cloneVNode(element, attrs, true) : element
}

function withKey(element: VNode, key: VNode['key']): VNode {
  // A clone takes its key from the props.
  return Object.assign(cloneVNode(element), { key, props: { ...element.props, key } })
}

export function withTag(element: VNode, tag: string): VNode {
  return element.type === tag ? element : Object.assign(cloneVNode(element), { type: tag })
}

/** Development only. */
export function warnOfNoElement(instance: Instance): void {
  mistakes.NPD_ATTRS_WITHOUT_ELEMENT({ tag: describeTag(instance) })
}

/** Development only. For a slot that has no one element. */
export function warnUnlessBlank(instance: Instance, children: unknown[]): void {
  if (!children.every(isBlank)) warnOfNoElement(instance)
}

/** Development only. Warns if the page asks for a `later` element that it is not going to get. */
export function warnOfChange(instance: Instance, first: VNode, later?: VNode): void {
  const isSame = later && (identify(later) === identify(first) || hasOnlyOtherKey(first, later))
  if (!isSame) mistakes.NPD_ATTRS_ELEMENT_CHANGED({ tag: describeTag(instance) })
}
