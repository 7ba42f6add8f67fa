import { computed, toValue } from 'vue'
import { findAncestor } from '../internals/instance'
import type { Instance } from '../internals/instance'
import { isLazilyHydrated } from '../internals/nuxt'
import { isDropped, noteProvider } from '../settle/regions'
import { noteRead, warnIfMissed } from './messages'
import { readState } from './state'
import type { State } from './state'
import { addEntry } from './store'

export function provideOnServer(state: State, key: string, owner: Instance, source: unknown): void {
  // The head reads its values after the render, when Vue 3.6 has stopped every scope. So no scope is asked here.
  const value = computed(() => toValue(source))
  const entry = addEntry(state, key, owner, { read: () => value.value, lazy: findAncestor(owner, isLazilyHydrated) })
  noteProvider(owner)
  if (import.meta.dev) warnIfMissed(state, entry)
}

export function readOnServer(state: State, key: string, reader?: Instance): unknown {
  if (import.meta.dev && reader) noteRead(state, key, reader)
  return readState(state, key, reader, ({ owner }) => !isDropped(owner))
}
