/*
 * When `<script setup>` resumes after an `await`, Vue makes its instance current again. If setup then
 * ends, the instance stays current for one more microtask, and code of another request can run in it.
 *
 * Relies on Vue setting `instance.render` in the first microtask after setup ends. So a microtask
 * queued from inside setup finds it unset, and one queued after the end finds it set.
 */
import type { FullInstance } from '../internals/instance'
import type { Context } from '.'

/** Gives `context` a `doubt`, by the end of which a leaked instance is replaced with the outer one, or none. */
export function doubtResumedSetup(context: Context, outer?: Context): void {
  const instance = context.instance as FullInstance | null
  // Until its first `await`, setup shares its parent's useId() scope.
  if (!instance || instance.render || instance.ids === (instance.parent as FullInstance | null)?.ids) return
  context.doubt = Promise.resolve().then(() => {
    context.doubt = undefined
    if (instance.render) {
      context.instance = outer?.instance ?? null
      context.nuxtApp = outer?.instance ? outer.nuxtApp : undefined
    }
  })
}
