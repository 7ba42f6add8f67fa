import { computed, toValue } from 'vue'
import type { MaybeRefOrGetter } from 'vue'
import { contextOf } from '../context'
import type { Context } from '../context'
import { isActive } from '../internals/instance'
import { noContextError, warnIfReadEarly } from '../page-state/messages'
import { followScreen } from '../page-state/screen'
import { addEntry, removeEntries, useStore } from '../page-state/store'
import type { PageStateKey, PageStateValue } from '../page-state/types'

/**
 * Offers a value to `usePageState(key)` for as long as the calling component is on screen.
 * A function is a getter: to provide a function, return it from one.
 */
export function providePageState<Key extends PageStateKey>(key: Key, source: MaybeRefOrGetter<PageStateValue<Key> | undefined>): void
export function providePageState(this: unknown, key: string, source: unknown): void {
  provideIn(contextOf(this), key, source)
}

function provideIn(context: Context, key: string, source: unknown): void {
  const { nuxtApp, instance: owner } = context
  if (!nuxtApp || !owner) throw noContextError('providePageState', key)
  const store = useStore(nuxtApp)
  if (import.meta.client && (!isActive(owner) || store.failed?.has(owner))) return

  // An unmounted page stays on screen during its transition, while Nuxt already clears its data.
  const entry = addEntry(store, key, owner, computed(last => isActive(owner) ? toValue(source) : last))
  if (import.meta.client) return followScreen(store, entry)

  if (import.meta.dev) warnIfReadEarly(store, entry)
  context.doubt?.then(() => {
    if (context.instance === owner) return
    removeEntries(store, other => other === entry)
    provideIn(context, key, source)
  }).catch(console.error)
}
