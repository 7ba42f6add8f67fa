// What the two sides of `<NuxtPageAttrs>` have in common.
import { cloneVNode, Comment } from 'vue'
import type { ComponentOptions, DefineSetupFnComponent, SlotsType, VNode } from 'vue'
import { mistakes } from '../diagnostics/catalogue'
import { describeTag } from '../internals/describe'
import type { Instance } from '../internals/instance'
import { isBlank, normalise } from '../internals/slot'

type Nothing = Record<never, never>
export type AttrsComponent = DefineSetupFnComponent<Nothing, Nothing, SlotsType<{ default?: (props: Nothing) => VNode[] }>>

export const attrsOptions = { name: 'NuxtPageAttrs', inheritAttrs: false } satisfies ComponentOptions

/** Development keeps the comments of a template. */
function isNote({ type, children }: VNode): boolean {
  return type === Comment && Boolean(children) && children !== 'v-if'
}

/** The one element among the slot's `children`, if they hold nothing else. */
export function findElement(children: unknown[]): VNode | undefined {
  const [first, ...others] = children.map(normalise).filter(child => !isNote(child))
  return typeof first?.type === 'string' && !others.length ? first : undefined
}

/** Equal for two runs of the slot if Vue would patch the element, and not replace it. */
export function identify(element?: VNode): string {
  return element ? `${String(element.type)} ${String(element.key)}` : 'no element'
}

/** What to render where `later` would replace the `first` element. The attributes of `later` count if only its tag differs. */
export function overrule(first: VNode, later?: VNode): VNode {
  return later && later.key === first.key ? withTag(later, first.type as string) : first
}

export function withTag(element: VNode, tag: string): VNode {
  return Object.assign(cloneVNode(element), { type: tag })
}

/** Development only. For a slot that has no one element. */
export function warnUnlessBlank(instance: Instance, children: unknown[]): void {
  if (!children.every(isBlank)) mistakes.NPD_ATTRS_WITHOUT_ELEMENT({ tag: describeTag(instance) })
}

/** Development only. */
export function warnOfChange(instance: Instance): void {
  mistakes.NPD_ATTRS_ELEMENT_CHANGED({ tag: describeTag(instance) })
}
