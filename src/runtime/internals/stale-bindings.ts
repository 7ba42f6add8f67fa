// Hydration corrects text, but not `class` and `style`. The state behind those may have changed while a slot waited to hydrate.
import { stringifyStyle } from '@vue/shared'
import { onBeforeMount } from 'vue'
import type { VNode } from 'vue'
import type { Instance } from './instance'
import { findPendingSuspense } from './suspense'

// Of Vue's `PatchFlags`.
const CLASS = 2
const STYLE = 4
const FULL_PROPS = 16

/** With this id an effect runs before every mounted hook, which may write to the elements too. */
const FIRST = { id: -1 }

type Compiled = VNode & { dynamicProps: string[] | null, ctx?: { subTree?: { dynamicChildren?: unknown } } }

/** In setup. Brings the bound classes and styles in the slot up to date, once all of it has hydrated. */
export function correctAfterHydration(slot: Instance): void {
  const effect = Object.assign(() => correct(slot.subTree), FIRST)
  onBeforeMount(() => findPendingSuspense(slot)?.effects.push(effect))
}

function correct(vnode?: VNode | null): void {
  if (!vnode) return
  const { component, suspense, children, type, el } = vnode
  if (typeof type === 'string' && el) correctElement(el as HTMLElement, vnode as Compiled)
  if (Array.isArray(children)) children.forEach(child => correct(child as VNode))
  correct(component?.subTree ?? suspense?.activeBranch)
}

function correctElement(element: HTMLElement, vnode: Compiled): void {
  const { class: names, style } = vnode.props ?? {}

  // A class too many may be a script's. Only one that is lacking shows that the state has changed.
  const isLacking = (name: string): unknown => name && !element.classList.contains(name)
  if (isBound(vnode, 'class', CLASS) && names?.split(/\s/).some(isLacking)) element.setAttribute('class', names)

  if (!style || !isBound(vnode, 'style', STYLE)) return
  const { cssText, display } = element.style
  element.style.cssText = cssText + (typeof style === 'string' ? style : stringifyStyle(style))
  // `v-show` has had its say.
  if (vnode.dirs && display === 'none') element.style.display = display
}

/** A render function gives no hints, so any of its attributes may be bound. */
function isBound({ patchFlag, dynamicProps, ctx }: Compiled, name: string, flag: number): unknown {
  if (patchFlag > 0) return patchFlag & (flag | FULL_PROPS) || dynamicProps?.includes(name)
  return patchFlag === 0 && !ctx?.subTree?.dynamicChildren
}
