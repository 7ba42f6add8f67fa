/*
 * The order of entries that show together, in a list of page state or a `multiple` outlet: route depth, then position in the
 * component tree, a parent before its children. It does not depend on which setup ended first, and is the same on both sides.
 */
import { onBeforeUpdate, queuePostFlushCb, shallowRef, triggerRef } from 'vue'
import type { ShallowRef } from 'vue'
import type { Instance } from '../internals/component/instance'
import { visitChildren } from '../internals/component/tree'
import { firstNodeOf, isVapor } from '../internals/component/vapor'
import type { Entry } from './store'
import { hasVapor } from '#build/page-dependencies.mjs'

type CompareSiblings = (a: Instance, b: Instance) => number

/** Reactive in the browser, where a `v-for` can be reordered. Of two pages in a cross-fade, only the arriving one's entries show. */
export function sortInTreeOrder<Value>(entries: Array<Entry<Value>>): Array<Entry<Value>> {
  const compareSiblings = import.meta.server ? compareOnServer : createBrowserComparison()
  const located = entries.filter(entry => !entry.isReplaced).map(entry => ({ entry, path: pathTo(entry.owner) }))
  located.sort((a, b) => a.entry.rank.routeDepth - b.entry.rank.routeDepth
    || comparePaths(a.path, b.path, compareSiblings)
    || a.entry.rank.time - b.entry.rank.time)
  return located.map(({ entry }) => entry)
}

/** From the root down to the instance. */
function pathTo(instance: Instance): Instance[] {
  const path: Instance[] = []
  for (let ancestor: Instance | null = instance; ancestor; ancestor = ancestor.parent) path.push(ancestor)
  return path.reverse()
}

function comparePaths(a: Instance[], b: Instance[], compareSiblings: CompareSiblings): number {
  const fork = a.findIndex((ancestor, depth) => ancestor.uid !== b[depth]?.uid)
  const [branchA, branchB] = [a[fork], b[fork]]
  // Without two branches, one instance is inside the other.
  return branchA && branchB ? compareSiblings(branchA, branchB) : a.length - b.length
}

/** The server creates siblings in the order of the template. */
function compareOnServer(a: Instance, b: Instance): number {
  return a.uid - b.uid
}

/** Where each component last stood among its siblings. One that is fading out is no longer in its parent's vnodes. */
const positions = /* @__PURE__ */ new WeakMap<Instance, number>()

/** In the browser a `v-if` can mount late, so the order of creation says nothing. The parent's vnodes know. */
function createBrowserComparison(): CompareSiblings {
  const visited = new Set<Instance>()
  return (a, b) => {
    const { parent } = a
    if (parent && !visited.has(parent)) {
      visited.add(parent)
      dependOnRender(parent)
      let position = 0
      visitChildren(parent.subTree, child => positions.set(child, position++))
    }
    if (hasVapor && parent && isVapor(parent)) return compareInDocument(a, b)
    return (positions.get(a) ?? a.uid) - (positions.get(b) ?? b.uid)
  }
}

/** A Vapor component has no vnodes. */
function compareInDocument(a: Instance, b: Instance): number {
  const [nodeA, nodeB] = [a, b].map(instance => isVapor(instance) ? firstNodeOf(instance) : instance.vnode.el as Node | null)
  if (!nodeA || !nodeB || nodeA.getRootNode() !== nodeB.getRootNode()) return a.uid - b.uid
  return nodeA.compareDocumentPosition(nodeB) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1
}

const renders = /* @__PURE__ */ new WeakMap<Instance, ShallowRef<void>>()

/** Makes the running effect run again after each render of `parent`, which may have moved its children. */
function dependOnRender(parent: Instance): void {
  let rendered = renders.get(parent)
  if (!rendered) {
    const ref = rendered = shallowRef()
    const notify = (): void => queuePostFlushCb(() => triggerRef(ref))
    renders.set(parent, ref)
    onBeforeUpdate(notify, parent)
    // The parent may be halfway through a render right now.
    notify()
  }
  void rendered.value
}

/** For a computed list: gives `last` again if nothing in it has changed, so that nothing renders again. */
export function keepIfSame<Item>(items: Item[], last?: Item[]): Item[] {
  const isSame = last?.length === items.length && last.every((item, index) => Object.is(item, items[index]))
  return isSame ? last : items
}
