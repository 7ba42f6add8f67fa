import { computed, toRaw, toValue } from 'vue'
import { mistakes } from '../diagnostics/catalogue'
import { addEntry, rankOf, readEntries, removeEntry } from '../entries/store'
import type { Entry } from '../entries/store'
import { findWrapperAround } from '../gate/wrapper'
import { describeComponent } from '../internals/describe'
import { findAncestor } from '../internals/instance'
import type { Instance } from '../internals/instance'
import { isLazilyHydrated } from '../internals/nuxt'
import { isDropped, noteProvider } from '../settle/regions'
import { replacePrevious } from './store'
import type { PageStateStore, Provided } from './store'

export function provideOnServer(store: PageStateStore, key: string, owner: Instance, source: unknown): void {
  // The head reads its values after the render, when Vue 3.6 has stopped every scope. So no scope is asked here.
  const value = computed(() => toValue(source))
  const provided: Provided = {
    read: () => value.value,
    lazyAncestor: findAncestor(owner, isLazilyHydrated),
    remove: () => removeEntry(store.all, entry),
  }
  const entry: Entry<Provided> = { key, owner, value: provided, rank: rankOf(owner) }

  replacePrevious(store, entry)
  addEntry(store.all, entry)
  noteProvider(owner)
  if (import.meta.dev) warnIfMissed(store, entry)
}

/** The entries that `reader` sees, the winner first. */
export function findOnServer(store: PageStateStore, key: string, reader?: Instance, isList = false): Array<Entry<Provided>> {
  if (import.meta.dev && reader) {
    store.readers ??= new Map()
    const readers = store.readers.get(key) ?? new Map<Instance, boolean>()
    store.readers.set(key, readers.set(reader, isList))
  }
  return readEntries(store.all, key).filter(({ owner }) => !isDropped(owner))
}

/** Warns if the server's HTML is going to lack the value that `entry` brings. */
function warnIfMissed(store: PageStateStore, entry: Entry<Provided>): void {
  const { key, owner, value } = entry
  const provider = describeComponent(owner)
  if (value.lazyAncestor) return void mistakes.NPD_LAZY_PROVIDER({ key, provider })

  const readers = store.readers?.get(key)
  if (!readers?.size) return
  const isWinner = readEntries(toRaw(store.all), key)[0] === entry
  for (const [reader, isList] of readers) {
    if (reader === owner || !(isList || isWinner)) continue
    readers.delete(reader)
    const warn = findWrapperAround(reader) ? mistakes.NPD_PROVIDED_AFTER_CALL : mistakes.NPD_UNWRAPPED_READER
    warn({ key, provider, reader: describeComponent(reader) })
  }
}
