// Hydration corrects text, but not `class` and `style`. The state behind those may have changed while a slot waited to hydrate.
import { stringifyStyle } from '@vue/shared'
import { mergeProps, normalizeStyle, onBeforeMount, onScopeDispose } from 'vue'
import type { VNode } from 'vue'
import type { Instance } from './instance'
import { findPendingSuspense } from './suspense'

/** Of Vue's `PatchFlags`. */
const FLAGS = { class: 2, style: 4 }
const FULL_PROPS = 16

/** With this id an effect runs before every mounted hook, which may write to the elements too. */
const FIRST = { id: -1 }

type Name = keyof typeof FLAGS
type Compiled = VNode & { dynamicProps?: string[], ctx?: { subTree?: { dynamicChildren?: unknown } } }

/** The static class and style that components have handed to their root. */
interface Fixed {
  class?: string
  style?: object
}

/** The elements of which others have written an attribute. */
type Written = Record<Name, Set<Node>>

/** In setup. Brings the bound classes and styles in the slot up to date, once all of it has hydrated. */
export function correctAfterHydration(slot: Instance): void {
  // What a script, a directive or a function ref writes from now on is left alone.
  const written: Written = { class: new Set(), style: new Set() }
  const note = (records: MutationRecord[]): void => records.forEach(record => written[record.attributeName as Name].add(record.target))
  const observer = new MutationObserver(note)
  observer.observe(document, { subtree: true, attributeFilter: Object.keys(FLAGS) })
  onScopeDispose(() => observer.disconnect())

  function effect(): void {
    note(observer.takeRecords())
    observer.disconnect()
    correct(slot.subTree, written)
  }
  onBeforeMount(() => findPendingSuspense(slot)?.effects.push(Object.assign(effect, FIRST)))
}

function correct(vnode: Compiled | null | undefined, written: Written, fixed: Fixed = {}): void {
  if (!vnode) return
  const { component, suspense, children, type, props } = vnode
  const element = typeof type === 'string' && vnode.el as HTMLElement | null
  const mayBeStale = (name: Name): unknown => element && props?.[name] && isBound(vnode, name) && !written[name].has(element)

  if (mayBeStale('class')) correctClass(element as HTMLElement, props?.class, fixed)
  if (mayBeStale('style')) correctStyle(element as HTMLElement, vnode, fixed)
  if (Array.isArray(children)) children.forEach(child => correct(child as VNode, written))
  if (suspense) correct(suspense.activeBranch, written)
  if (!component) return

  const staticPart = (name: Name): unknown => isBound(vnode, name) ? undefined : props?.[name]
  correct(component.subTree, written, mergeProps({ ...fixed }, { class: staticPart('class'), style: staticPart('style') }))
}

/** A class too many may be a script's. Only one that is lacking shows that the state has changed. */
function correctClass(element: HTMLElement, names: string, fixed: Fixed): void {
  const known = ['', ...element.classList, ...fixed.class?.split(/\s/) ?? []]
  if (names.split(/\s/).some(name => !known.includes(name))) element.setAttribute('class', names)
}

function correctStyle({ style }: HTMLElement, { props, dirs }: VNode, fixed: Fixed): void {
  const { cssText, display } = style
  // In a list a string is parsed too.
  const bound = normalizeStyle([props?.style]) as Record<string, string>
  for (const name in fixed.style) Reflect.deleteProperty(bound, name)
  style.cssText = cssText + stringifyStyle(bound)
  // A `v-show` that is off has the last word.
  if (display === 'none' && dirs?.some(({ value }) => !value)) style.display = display
}

/** A render function gives no hints, so any of its attributes may be bound. */
function isBound({ patchFlag, dynamicProps, ctx }: Compiled, name: Name): unknown {
  if (patchFlag > 0) return patchFlag & (FLAGS[name] | FULL_PROPS) || dynamicProps?.includes(name)
  return patchFlag === 0 && !ctx?.subTree?.dynamicChildren
}
