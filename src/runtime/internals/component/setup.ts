// Whether a component's setup is still running.
import type { FullInstance, Instance } from './instance'

/** The promise of the component's async setup, until Vue has rendered the component. */
export function pendingSetupOf(instance: Instance): Promise<unknown> | null {
  const { asyncDep, asyncResolved } = instance as FullInstance
  return asyncResolved ? null : asyncDep
}

/**
 * Runs `listener` just after Vue has rendered the result of the component's async setup, and before any `nextTick` from that render.
 * It takes the same two steps from the promise as Vue does. It may be called in that setup, where Vue does not have the promise yet.
 */
export function afterSetup(instance: Instance, listener: () => void): void {
  queueMicrotask(() => (instance as FullInstance).asyncDep?.catch(() => {}).then(listener))
}

/** Server only. True until the component's setup has ended. A functional component has none. */
export function isInSetup(instance: Instance): boolean {
  const { render, ssrRender, type } = instance as FullInstance
  return typeof type !== 'function' && !render && !ssrRender
}
