import { computed, toValue } from 'vue'
import { followScreen } from '../entries/screen'
import { addEntry, rankOf, readEntries, removeEntry } from '../entries/store'
import type { Entry } from '../entries/store'
import { findAncestor, isActive } from '../internals/instance'
import type { Instance } from '../internals/instance'
import { isLazilyHydrated } from '../internals/nuxt'
import { isArriving, isLeaving } from '../internals/suspense'
import { replacePrevious } from './store'
import type { PageStateStore, Provided } from './store'

export function provideInBrowser(store: PageStateStore, key: string, owner: Instance, source: unknown): void {
  if (!isActive(owner)) return
  // An unmounted page stays on screen during its transition, while Nuxt already clears its data.
  const value = computed(last => isActive(owner) ? toValue(source) : last)
  const provided: Provided = {
    read: () => value.value,
    lazyAncestor: findAncestor(owner, isLazilyHydrated),
    remove: () => follower.stop(),
  }
  const entry: Entry<Provided> = { key, owner, value: provided, rank: rankOf(owner) }

  replacePrevious(store, entry)
  addEntry(store.all, entry)
  const follower = followScreen(entry, { shown: store.shown, onEnd: () => removeEntry(store.all, entry) })
}

/** The entries that `reader` sees, the winner first. */
export function findInBrowser(store: PageStateStore, key: string, reader?: Instance): Array<Entry<Provided>> {
  const shown = readEntries(store.shown, key)
  if (!isArriving(reader)) return shown
  // A reader that arrives with the next page sees the screen as it is going to be.
  return readEntries(store.all, key).filter(({ owner, isShown }) => isShown !== false && !isLeaving(owner))
}
