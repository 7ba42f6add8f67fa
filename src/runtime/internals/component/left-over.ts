/*
 * After a top-level `await` in `<script setup>`, Vue makes the component current again, and unsets it a few
 * microtasks later: see `withAsyncContext` in vuejs/core, packages/runtime-core/src/apiSetupHelpers.ts.
 * Whatever runs in between finds that component current, though its setup is not the caller. Server only.
 */
import { useRenderingInstance } from './instance'
import type { FullInstance, Instance } from './instance'
import { isPrefetching } from '../loads/prefetches'

/** True if `instance` is current only because Vue has not unset it yet. */
export function isLeftOver(instance: Instance): boolean {
  const { ids, parent, render } = instance as FullInstance
  // A setup shares its parent's `useId()` scope until it first pauses, and gets `render` when it ends.
  const hasPaused = ids !== (parent as FullInstance | null)?.ids
  if (!hasPaused || render) return false
  // While its setup awaits the call, we run its hooks and its getters.
  const isRunByUs = isPrefetching(instance) || useRenderingInstance() === instance
  return !isRunByUs && !isSetupOnStack()
}

/** Only the stack tells the rest of a setup from a callback that runs just after it. See https://v8.dev/docs/stack-trace-api */
function isSetupOnStack(): boolean {
  const { prepareStackTrace, stackTraceLimit } = Error
  Error.stackTraceLimit = Infinity
  // An async call site is a caller that is waiting, and not one that is running.
  Error.prepareStackTrace = (_, sites) => sites.some(site => site.getFunctionName() === 'setup' && !site.isAsync())
  try {
    return Boolean(new Error('stack').stack)
  }
  finally {
    Object.assign(Error, { prepareStackTrace, stackTraceLimit })
  }
}
