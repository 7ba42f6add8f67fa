/*
 * Late code is the app's code that we run after Vue has left its component. `useNuxtApp()` finds the request through the
 * component that is in setup, or else the one that is rendering. With neither it takes a global, which may be another request's.
 */
// @ts-expect-error `<script setup>` compiles to withAsyncContext, but Vue publishes no type for it
import { withAsyncContext, withCtx } from 'vue'
import type { App } from 'vue'
import { findInstance } from './instance'
import type { Instance } from './instance'

/** Runs late code as if `instance` were rendering. */
export function runAs<Result>(instance: Instance, work: () => Result): Result {
  return withCtx(() => runApartFromOthers(instance.appContext.app, work), instance)()
}

/** Another request's component stays current for a few microtasks after its setup, and would win. `work` does not see it. */
export function runApartFromOthers<Result>(app: App, work: () => Result): Result {
  const current = import.meta.server && findInstance()
  if (!current || current.appContext.app === app) return work()

  // That setup may also be the caller, as in a Vue app that renders an email.
  const [, restore] = withAsyncContext(() => {})
  try {
    return work()
  }
  finally {
    restore()
  }
}
