// All that transformed code imports.
import { hasInjectionContext } from 'vue'
import { findInstance } from '../internals/component/instance'
import { countLoads, NO_LOADS } from '../internals/loads/loads'
import { contextOf, inheritContext } from './context'
import type { Context, Invocation } from './context'
import { captureOnServer, confirmOnServer } from './server'
import { useNuxtApp } from '#app/nuxt'

type Implementation = (invocation: Invocation, ...args: never[]) => unknown

/** Called on entry to a function. `outer` is the invocation of the function around it. */
export function captureContext(outer?: Invocation): Invocation {
  return import.meta.server ? captureOnServer(outer?.context) : { context: findCallerInBrowser(outer?.context) }
}

function findCallerInBrowser(outer?: Context): Context {
  const instance = findInstance()
  if (instance) return contextOf(instance)

  const inherited = outer && inheritContext(outer)
  if (inherited) return inherited

  const isInPlugin = hasInjectionContext()
  return isInPlugin ? { nuxtApp: useNuxtApp() } : {}
}

/** Called in place of `captureContext` by a function that only the function around it calls, or chains to a promise. */
export function continueContext(outer: Invocation, isChained?: boolean): Invocation {
  if (!import.meta.server) return outer
  // A promise's callback runs later, so any load may be waiting for it.
  const safeLoads = outer.safeLoads ?? (isChained ? NO_LOADS : undefined)
  return { ...outer, safeLoads }
}

/** Called where a callback is written into `.then()`. For that callback it is what an `await` is for the rest of a function. */
export function chainContext(outer: Invocation): Invocation {
  if (!import.meta.server) return outer
  const chained = { ...outer }
  return pauseContext(chained, chained)
}

/** Called at each `await`. A fetch or a hook that comes after the first may be waiting for this very function. */
export function pauseContext<Value>(invocation: Invocation, awaited: Value): Value {
  if (import.meta.server && invocation.context.instance) invocation.safeLoads ??= countLoads(invocation.context.instance)
  return awaited
}

/** Returns any function but ours as it is: the project may have its own of the same name. */
export function bindContext(composable: { withContext?: Implementation } | undefined, invocation: Invocation): unknown {
  const withContext = composable?.withContext
  if (!withContext) return composable
  return (...args: never[]) => withContext(import.meta.server ? confirmOnServer(invocation) : invocation, ...args)
}

/** Makes a composable that takes its context from the transform, or else at the time of the call. */
export function defineComposable<Signature>(withContext: Implementation): Signature {
  const composable = (...args: never[]): unknown => withContext(captureContext(), ...args)
  return Object.assign(composable, { withContext }) as Signature
}
