import { computed, toValue } from 'vue'
import { findAncestor, isActive } from '../internals/instance'
import type { Instance } from '../internals/instance'
import { isLazilyHydrated } from '../internals/nuxt'
import { isArriving, isLeaving } from '../internals/suspense'
import { followScreen } from './screen'
import { readState } from './state'
import type { State } from './state'
import { addEntry } from './store'

export function provideInBrowser(state: State, key: string, owner: Instance, source: unknown): void {
  if (!isActive(owner)) return
  // An unmounted page stays on screen during its transition, while Nuxt already clears its data.
  const value = computed(last => isActive(owner) ? toValue(source) : last)
  followScreen(state, addEntry(state, key, owner, { read: () => value.value, lazy: findAncestor(owner, isLazilyHydrated) }))
}

export function readInBrowser(state: State, key: string, reader?: Instance): unknown {
  // A reader that arrives with the next page sees the screen as it is going to be.
  const isAhead = isArriving(reader)
  return readState(state, key, reader, ({ owner, shown }) => isAhead ? shown !== false && !isLeaving(owner) : shown)
}
