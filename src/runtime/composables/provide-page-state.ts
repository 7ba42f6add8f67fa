import type { MaybeRefOrGetter } from 'vue'
import { defineComposable } from '../context/capture'
import type { Context } from '../context/types'
import { provideInBrowser } from '../page-state/browser'
import { noContextError } from '../page-state/messages'
import { provideOnServer } from '../page-state/server'
import { useStateStore } from '../page-state/state'
import type { PageStateKey, PageStateValue } from '../page-state/types'

type ProvidePageState = <Key extends PageStateKey>(key: Key, source: MaybeRefOrGetter<PageStateValue<Key> | undefined>) => void

const provide = import.meta.server ? provideOnServer : provideInBrowser

/**
 * Offers a value to `usePageState(key)` for as long as the calling component is on screen.
 * A function is a getter: to provide a function, return it from one.
 */
export const providePageState = /* @__PURE__ */ defineComposable<ProvidePageState>(({ nuxtApp, instance }: Context, key: string, source: unknown) => {
  if (!nuxtApp || !instance) throw noContextError('providePageState', key)
  provide(useStateStore(nuxtApp), key, instance, source)
})
