// Hydration corrects text, but not `class` and `style`. The state behind those may have changed while a slot waited to hydrate.
import { stringifyStyle } from '@vue/shared'
import { mergeProps, normalizeStyle, onBeforeMount } from 'vue'
import type { VNode } from 'vue'
import type { Instance } from './instance'
import { appOf } from './nuxt'
import { servedAttributesOf } from './served-attributes'
import type { AttributeName, ReadServed } from './served-attributes'
import { findPendingSuspense } from './suspense'

/** Of Vue's `PatchFlags`. */
const FLAGS = { class: 2, style: 4 }
const FULL_PROPS = 16

/** With this id an effect runs before every mounted hook, which may write to the elements too. */
const FIRST = { id: -1 }

type Compiled = VNode & { dynamicProps?: string[], ctx?: { subTree?: { dynamicChildren?: unknown } } }
type Style = Record<string, string>

/** The static class and style that components have handed to their root. */
interface Static {
  class?: string
  style?: Style
}

/** In setup. Brings the bound classes and styles in the slot up to date, once all of it has hydrated. */
export function correctAfterHydration(slot: Instance): void {
  const readServed = servedAttributesOf(appOf(slot))
  const effect = Object.assign(() => correct(slot.subTree, readServed), FIRST)
  onBeforeMount(() => findPendingSuspense(slot)?.effects.push(effect))
}

function correct(vnode: Compiled | null | undefined, readServed: ReadServed, handed: Static = {}): void {
  if (!vnode) return
  const { component, suspense, children, type, props } = vnode
  const element = vnode.el as HTMLElement | null

  if (typeof type === 'string' && element) {
    if (props?.class && isBound(vnode, 'class')) correctClass(element, props.class, readServed(element, 'class'), handed)
    if (props?.style && isBound(vnode, 'style')) correctStyle(element, vnode, readServed(element, 'style'), handed)
  }
  if (Array.isArray(children)) children.forEach(child => correct(child as VNode, readServed))
  if (suspense) correct(suspense.activeBranch, readServed)
  if (!component) return

  const ifStatic = (name: AttributeName): unknown => isBound(vnode, name) ? undefined : props?.[name]
  correct(component.subTree, readServed, mergeProps({ ...handed }, { class: ifStatic('class'), style: ifStatic('style') }))
}

/** A class too many may be a script's. Only one that was not served shows that the state has changed. */
function correctClass(element: HTMLElement, names: string, served: string, handed: Static): void {
  const known = `${served} ${handed.class ?? ''}`.split(/\s/)
  if (names.split(/\s/).some(name => name && !known.includes(name))) element.setAttribute('class', names)
}

/** In a list, Vue parses a string too. */
const toStyle = (style: unknown): Style => normalizeStyle([style]) as Style

function correctStyle(element: HTMLElement, { props, dirs }: VNode, served: string, handed: Static): void {
  const { style } = element
  const [before, now] = [toStyle(served), toStyle(element.getAttribute('style'))]
  const writtenByOthers = Object.keys({ ...before, ...now }).filter(name => before[name] !== now[name])
  const mayBeHiddenByShow = style.display === 'none' && dirs?.some(({ value }) => !value)
  const kept = [...writtenByOthers, ...Object.keys(handed.style ?? {}), ...mayBeHiddenByShow ? ['display'] : []]

  const keptValues = kept.map(name => [name, style.getPropertyValue(name)] as const)
  style.cssText += stringifyStyle(toStyle(props?.style))
  for (const [name, value] of keptValues) style.setProperty(name, value)
}

/** A render function gives no hints, so any of its attributes may be bound. */
function isBound({ patchFlag, dynamicProps, ctx }: Compiled, name: AttributeName): unknown {
  if (patchFlag > 0) return patchFlag & (FLAGS[name] | FULL_PROPS) || dynamicProps?.includes(name)
  return patchFlag === 0 && !ctx?.subTree?.dynamicChildren
}
