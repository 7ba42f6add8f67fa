import type { MaybeRefOrGetter } from 'vue'
import { defineComposable } from '../context/capture'
import type { Invocation } from '../context/context'
import { provideInBrowser } from '../page-state/browser'
import { warnIfLoading } from '../page-state/missed'
import { provideOnServer } from '../page-state/server'
import { noOwnerError, pageStateOf } from '../page-state/store'
import type { PageStateKey, PageStateValue } from '../page-state/types'

type ProvidePageState = <Key extends PageStateKey>(key: Key, source: MaybeRefOrGetter<PageStateValue<Key> | undefined>) => void

const provide = import.meta.server ? provideOnServer : provideInBrowser

/**
 * Offers a value to `usePageState(key)` and `usePageStateList(key)` for as long as the calling component is on screen.
 * A function is a getter: to provide a function, return it from one.
 */
export const providePageState = /* @__PURE__ */ defineComposable<ProvidePageState>(provideInContext)

function provideInContext({ context }: Invocation, key: string, source: unknown): void {
  if (!context.instance) throw noOwnerError('providePageState', key)
  if (import.meta.dev && source === undefined) warnIfLoading(key, context.instance)
  provide(pageStateOf(context.nuxtApp), key, context.instance, source)
}
