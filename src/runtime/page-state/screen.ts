/*
 * Keeps `entry.shown` in step with the document. Lifecycle hooks cannot do that: Vue drops them when a
 * transition is interrupted. A MutationObserver runs before each paint that follows a change.
 */
import { onErrorCaptured, onMounted, toRaw } from 'vue'
import { isActive, isSetupError } from '../internals/instance'
import { isLeaving } from '../internals/suspense'
import { isOnScreen } from '../internals/tree'
import { keepEntries, peekEntries } from './store'
import type { Entry, Store } from './store'

export function followScreen<Value>(store: Store<Value>, { key, owner }: Entry<Value>): void {
  if (!store.failed) {
    const failed = store.failed = new WeakSet()
    const updateAll = (): void => toRaw(store.entries).forEach((_, key) => updateScreen(store, key))
    new MutationObserver(updateAll).observe(document, { childList: true, subtree: true })
    // Vue goes on to mount a page whose setup threw.
    onErrorCaptured((_, target, info) => {
      if (!target || !isSetupError(info)) return
      failed.add(target.$)
      updateAll()
    }, owner.root)
  }
  updateScreen(store, key)
  // The observer comes too late for other `onMounted` hooks.
  if (!owner.isMounted) onMounted(() => updateScreen(store, key), owner)
}

export function updateScreen<Value>(store: Store<Value>, key: string): void {
  const isKept = ({ owner, shown }: Entry<Value>): unknown => !store.failed?.has(owner) && (shown || isActive(owner))
  const entries = peekEntries(store, key)
  if (entries.filter(updateEntry).length || !entries.every(isKept)) keepEntries(store, key, isKept)
}

/** True if the entry has changed. */
function updateEntry<Value>(entry: Entry<Value>): boolean {
  const shown = entry.isOnScreen ? !!entry.isOnScreen() : isOnScreen(entry.owner)
  // A page that is replaced before it appears may still flash by. Its state does not.
  if (shown === !!entry.shown || (entry.shown === undefined && isLeaving(entry.owner))) return false
  entry.shown = shown
  return true
}
