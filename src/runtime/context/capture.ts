// All that transformed code imports.
import { hasInjectionContext } from 'vue'
import { countFetches } from '../internals/fetches'
import { findInstance } from '../internals/instance'
import { contextOf, inheritContext } from './context'
import type { Context } from './context'
import { captureOnServer, confirmOnServer } from './server'
import { useNuxtApp } from '#app/nuxt'

type Implementation = (context: Context, ...args: never[]) => unknown

/** Called on entry to a function. `outer` is the context of the function around it. */
export const captureContext = import.meta.server ? captureOnServer : captureInBrowser

function captureInBrowser(outer?: Context): Context {
  const instance = findInstance()
  if (instance) return contextOf(instance)

  const inherited = outer && inheritContext(outer)
  if (inherited) return inherited

  const isInPlugin = hasInjectionContext()
  return isInPlugin ? { nuxtApp: useNuxtApp() } : {}
}

/** Called in place of `captureContext` by a function that only the function around it calls, or chains to a promise. */
export function continueContext(outer: Context, isChained?: boolean): Context {
  if (!import.meta.server) return outer
  // A promise's callback runs later, so any fetch may be waiting for it.
  const safeFetches = outer.safeFetches ?? (isChained ? 0 : undefined)
  return { ...outer, safeFetches }
}

/** Called at each `await`. A fetch that starts after the first may have this very function as its handler. */
export function pauseContext<Value>(context: Context, awaited: Value): Value {
  if (import.meta.server && context.instance) context.safeFetches ??= countFetches(context.instance)
  return awaited
}

/** Returns any function but ours as it is: the project may have its own of the same name. */
export function bindContext(composable: { withContext?: Implementation } | undefined, context: Context): unknown {
  const withContext = composable?.withContext
  if (!withContext) return composable
  return (...args: never[]) => withContext(import.meta.server ? confirmOnServer(context) : context, ...args)
}

/** Makes a composable that takes its context from the transform, or else at the time of the call. */
export function defineComposable<Signature>(withContext: Implementation): Signature {
  const composable = (...args: never[]): unknown => withContext(captureContext(), ...args)
  return Object.assign(composable, { withContext }) as Signature
}
