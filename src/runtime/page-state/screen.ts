/*
 * Keeps `entry.shown` in step with the document. Lifecycle hooks cannot do that: Vue drops them when a
 * transition is interrupted. A MutationObserver runs before each paint that follows a change.
 */
import { onErrorCaptured, onMounted, triggerRef } from 'vue'
import type { VNode } from 'vue'
import { isLeaving } from '../browser/suspense'
import type { Instance } from '../types'
import { removeEntries } from './store'
import type { Entry, Store } from './store'

// How Vue names an error in setup: in words in development, by its code in production.
const IN_SETUP = /^setup function$|-0$/

export function followScreen(store: Store, entry: Entry): void {
  const { owner } = entry
  if (!store.failed) {
    store.failed = new WeakSet()
    new MutationObserver(() => update(store)).observe(document, { childList: true, subtree: true })
    // Vue goes on to mount a page whose setup threw.
    onErrorCaptured((_, target, info) => {
      if (target && IN_SETUP.test(info)) {
        store.failed!.add(target.$ as Instance)
        removeEntries(store, ({ owner }) => owner === target.$)
      }
    }, owner.root)
  }
  updateEntry(store, entry)
  // The observer comes too late for other `onMounted` hooks.
  if (!owner.isMounted) onMounted(() => update(store), owner)
}

function update(store: Store): void {
  for (const entry of store.entries) updateEntry(store, entry)
  removeEntries(store, entry => !entry.shown && !entry.owner.scope.active)
}

function updateEntry(store: Store, entry: Entry): void {
  const shown = isOnScreen(entry.owner)
  // A page that is replaced before it appears may still flash by. Its state does not.
  if (shown === !!entry.shown || (entry.shown === undefined && isLeaving(entry.owner))) return
  entry.shown = shown
  triggerRef(store.changed)
}

// Ancestors count too: teleported content is in the document while its page is not.
function isOnScreen(instance: Instance | null): boolean {
  return !instance || (isInDocument(instance.subTree ?? instance.vnode, instance) && isOnScreen(instance.parent))
}

function isInDocument(vnode: VNode | null, instance: Instance): boolean {
  // Component tests mount the app in an element outside the document.
  const isAttached = (node?: unknown): boolean => !!node && ((node as Node).isConnected || !!instance.appContext.app._container?.contains(node))
  const { component, suspense } = vnode ?? {}
  if (component?.subTree) return isInDocument(component.subTree, instance)
  // Halfway through an out-in transition neither branch tells, but the container does.
  if (suspense) return (!suspense.isUnmounted && isAttached(suspense.container)) || isInDocument(suspense.activeBranch ?? suspense.pendingBranch, instance)
  return isAttached(vnode?.el)
}
