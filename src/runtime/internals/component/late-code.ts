/*
 * Late code is the app's code that we run after Vue has left its component. `useNuxtApp()` finds the request through the
 * component that is in setup, or else the one that is rendering. With neither it takes a global, which may be another request's.
 */
// @ts-expect-error `<script setup>` compiles to withAsyncContext, but Vue publishes no type for it
import { withAsyncContext, withCtx } from 'vue'
import { findInstance } from './instance'
import type { Instance } from './instance'

/** Runs late code as if `instance` were rendering. */
export function runAs<Result>(instance: Instance, work: () => Result): Result {
  return withCtx(() => import.meta.server && findInstance() !== instance ? runOutsideSetup(work) : work(), instance)()
}

/** Server only. A component of any request stays current for a few microtasks after its setup, and would win. `work` does not see it. */
export function runOutsideSetup<Result>(work: () => Result): Result {
  if (!findInstance()) return work()

  // That setup may also be the caller, as in a Vue app that renders an email.
  const [, restore] = withAsyncContext(() => {})
  try {
    return work()
  }
  finally {
    restore()
  }
}
