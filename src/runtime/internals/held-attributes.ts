// Lets an element hydrate, and render again, while its attributes stay as the server wrote them.
import { vShow } from 'vue'
import type { VNode } from 'vue'

/** Vue makes no attribute of these props. */
const NO_ATTRIBUTE = /^(?:on[^a-z]|\.|(?:key|ref|ref_for|ref_key|innerHTML|textContent)$)/
const SCOPE_ID = /^data-v-[\da-f]{8}/

/** Takes the attributes off `vnode`, so that Vue neither checks nor patches those of `element`. Returns the props as they were. */
export function holdAttributes(vnode: VNode, element: HTMLElement): VNode['props'] {
  const { props } = vnode
  vnode.props = Object.fromEntries(Object.entries(props ?? {}).filter(([key]) => NO_ATTRIBUTE.test(key)))
  vnode.dirs &&= vnode.dirs.map(binding => binding.dir === vShow ? { ...binding, value: element.style.display !== 'none' } : binding)
  return props
}

/** Gives the mounted `vnode` the attributes that its element has, so that the next patch corrects each, and removes those left over. */
export function adoptAttributes(vnode: VNode, element: HTMLElement): void {
  // A directive's attributes cannot be told from the template's, and must stay.
  const hasDirective = vnode.dirs?.some(({ dir }) => dir !== vShow)
  const names = hasDirective ? [] : element.getAttributeNames().filter(name => name !== 'style' && !SCOPE_ID.test(name))

  // Vue sets the variables of `v-bind()` and the `display` of `v-show` apart from the `style` prop.
  const isShowing = vnode.dirs?.some(({ dir }) => dir === vShow)
  const styles = [...element.style].filter(name => !name.startsWith('--') && !(isShowing && name === 'display'))

  vnode.props = {
    ...Object.fromEntries(names.map(name => [name, element.getAttribute(name)])),
    ...styles.length > 0 && { style: Object.fromEntries(styles.map(name => [name, element.style.getPropertyValue(name)])) },
    ...vnode.props,
  }
}
