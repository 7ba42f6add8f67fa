// Vue takes "not in the document" for "gone", and looks for a `<Teleport>`'s target in the document only. Parked content is neither.
import type { VNode } from 'vue'
import { awaitsHydration } from '../hydration/served-nodes'
import type { Instance } from '../component/instance'
import { visitChildren } from '../component/tree'

/** The renderer's own, which `resolveTarget` in vuejs/core uses. */
export interface NodeOperations {
  querySelector: (selector: string) => Element | null
}

const extended = /* @__PURE__ */ new WeakSet<NodeOperations>()

/** Makes Vue's `<Teleport>` try `findParked` for a target that is not in the document. An island fills its slots that way. */
export function searchParkedToo(operations: NodeOperations, findParked: NodeOperations['querySelector']): void {
  if (extended.has(operations)) return
  extended.add(operations)
  const { querySelector } = operations
  operations.querySelector = selector => querySelector(selector) ?? findParked(selector)
}

/** Vue skips a lazy hydration for good if it falls due while the first node is out of the document: see `__asyncHydrate` in vuejs/core. */
export function keepHydrating(vnode: VNode | undefined): void {
  function visit(instance: Instance): void {
    if (!awaitsHydration(instance)) return visitChildren(instance.subTree, visit)
    const node = instance.vnode.el as Node | null
    if (!node) return
    Object.defineProperty(node, 'isConnected', { configurable: true, get: () => awaitsHydration(instance) || document.contains(node) })
  }
  visitChildren(vnode, visit)
}
