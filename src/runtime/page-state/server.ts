import { computed, toValue } from 'vue'
import type { ShallowRef } from 'vue'
import { addEntry, readEntries, removeEntry } from '../entries/store'
import type { Entry } from '../entries/store'
import type { Instance } from '../internals/component/instance'
import { runAs } from '../internals/component/late-code'
import { appOf, hasRenderedOf } from '../internals/nuxt/app'
import { isDropped, noteProvider } from '../settle/regions'
import { watchForChange } from './changed'
import { noteReader, warnIfMissed } from './missed'
import { createEntry, reportGetterError } from './store'
import type { PageStateStore, Provided } from './store'

export function provideOnServer(store: PageStateStore, key: string, owner: Instance, source: unknown): void {
  const hasRendered = hasRenderedOf(appOf(owner))
  // The head reads its values after the render, when Vue 3.6 has stopped every scope. So no scope is asked here.
  const value = computed(() => runAs(owner, () => readSource(source, owner, hasRendered)))
  const entry = createEntry(store, key, owner, { read: () => value.value, remove: () => removeEntry(store.all, entry) })
  addEntry(store.all, entry)
  noteProvider(owner)
  if (import.meta.dev) {
    warnIfMissed(store, entry)
    watchForChange(store, entry, source)
  }
}

function readSource(source: unknown, owner: Instance, hasRendered: ShallowRef<boolean>): unknown {
  try {
    return toValue(source)
  }
  catch (error) {
    reportGetterError(error, owner)
    // When the head reads, Nuxt has already looked for an error to show. One that no boundary has caught must still fail the request.
    if (hasRendered.value && appOf(owner).payload.error) throw error
  }
}

/** The entries that `reader` sees, the winner first. One at a time, because most readers stop at the first. */
export function* findOnServer(store: PageStateStore, key: string, reader?: Instance, isList = false): Iterable<Entry<Provided>> {
  if (import.meta.dev && reader) noteReader(key, reader, isList)
  for (const entry of readEntries(store.all, key)) {
    if (!isDropped(entry.owner)) yield entry
  }
}
