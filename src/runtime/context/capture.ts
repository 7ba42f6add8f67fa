// All that transformed code imports.
import { captureInBrowser } from './browser'
import { runningFetches } from './fetches'
import { captureOnServer } from './server'
import type { Context } from './types'

type Implementation = (context: Context, ...args: never[]) => unknown

/** Called on entry to a function. `outer` is the context of the function around it. */
export const captureContext = import.meta.server ? captureOnServer : captureInBrowser

/** In its place for a function that only the one around it calls, or chains to a promise. It works for the same caller. */
export function continueContext(outer: Context, isChained?: boolean): Context {
  return import.meta.server ? { ...outer, safeFetches: outer.safeFetches ?? (isChained ? [] : undefined) } : outer
}

/** Makes a composable that takes its context from the transform, or else at the time of the call. */
export function defineComposable<Signature>(withContext: Implementation): Signature {
  return Object.assign((...args: never[]) => withContext(captureContext(), ...args), { withContext }) as Signature
}

/** Returns any function but ours as it is: the project may have its own of the same name. */
export function bindContext(composable: { withContext?: Implementation } | undefined, context: Context): unknown {
  return composable?.withContext?.bind(null, context) ?? composable
}

/** Called at each `await`. A fetch that starts after the first may have this very function as its handler. */
export function pauseContext<Value>(context: Context, awaited: Value): Value {
  if (import.meta.server && context.instance) context.safeFetches ??= runningFetches(context.instance)
  return awaited
}
