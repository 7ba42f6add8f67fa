import { vShow } from 'vue'
import type { VNode } from 'vue'

/** Vue gives these to no attribute. */
const NO_ATTRIBUTE = /^(?:on[^a-z]|\.|(?:key|ref|ref_for|ref_key|innerHTML|textContent)$)/

/** Changes `vnode` so that it has the attributes that `element` has. It then hydrates that element, and patches none of them. */
export function withServedAttributes(vnode: VNode, element: Element): VNode {
  // The ids of scoped styles are no props, and Vue would remove them with the next patch.
  const attributes = [...element.attributes].filter(({ name }) => !/^data-v-[\da-f]{8}/.test(name))
  const others = Object.entries(vnode.props ?? {}).filter(([key]) => NO_ATTRIBUTE.test(key))
  vnode.props = Object.fromEntries([...attributes.map(({ name, value }) => [name, value]), ...others])

  const isShown = (element as HTMLElement).style.display !== 'none'
  vnode.dirs &&= vnode.dirs.map(binding => binding.dir === vShow ? { ...binding, value: isShown } : binding)
  // Late Vue 3.5 sets these while it hydrates, and a boolean attribute's empty value would not do for every one.
  return Object.assign(vnode, { dynamicProps: null })
}
