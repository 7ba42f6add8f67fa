/*
 * Keeps `entry.shown` in step with the document. Lifecycle hooks cannot do that: Vue drops them when a
 * transition is interrupted. A MutationObserver runs before each paint that follows a change.
 */
import { onErrorCaptured, onMounted, triggerRef } from 'vue'
import { isActive, isSetupError } from '../internals/instance'
import { isLeaving } from '../internals/suspense'
import { isOnScreen } from '../internals/tree'
import { removeEntries } from './store'
import type { Entry, Store } from './store'

export function followScreen(store: Store, entry: Entry): void {
  const { owner } = entry
  if (!store.failed) {
    store.failed = new WeakSet()
    new MutationObserver(() => update(store)).observe(document, { childList: true, subtree: true })
    // Vue goes on to mount a page whose setup threw.
    onErrorCaptured((_, target, info) => {
      if (target && isSetupError(info)) {
        store.failed!.add(target.$)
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
  removeEntries(store, entry => !entry.shown && !isActive(entry.owner))
}

function updateEntry(store: Store, entry: Entry): void {
  const shown = isOnScreen(entry.owner)
  // A page that is replaced before it appears may still flash by. Its state does not.
  if (shown === !!entry.shown || (entry.shown === undefined && isLeaving(entry.owner))) return
  entry.shown = shown
  triggerRef(store.changed)
}
