import { getCurrentInstance, getCurrentScope } from 'vue'
import type { ComponentInternalInstance, EffectScope, SuspenseBoundary } from 'vue'
import { findVaporInstance, hasVapor } from '#build/page-dependencies.mjs'

export type Instance = ComponentInternalInstance

/** The fields of an instance that Vue does not publish. For this folder only. */
export interface FullInstance extends Instance {
  scope: EffectScope
  /** The nearest Suspense, and its `pendingId` when this instance was created. */
  suspense: SuspenseBoundary | null
  suspenseId: number
  /** The promise that async setup returned, and whether Vue has rendered its result. */
  asyncDep: Promise<unknown> | null
  asyncResolved: boolean
  /** The `useId()` scope: prefix, next id, next async boundary. Shared with the parent until a boundary. */
  ids: [string, number, number]
  /** `onServerPrefetch` hooks. */
  sp: unknown[] | null
  /** What the scheduler runs to update the component. */
  job: () => void
}

/** On the server this may be another request's. */
export const findInstance: () => Instance | null = hasVapor ? () => findVaporInstance() || getCurrentInstance() : getCurrentInstance

/** For the setup of our own components, where there always is one. */
export const useInstance = findInstance as () => Instance

/** True if setup has paused at an `await`. Until then it shares its parent's `useId()` scope. */
export function hasAwaited(instance: Instance): boolean {
  return (instance as FullInstance).ids !== (instance.parent as FullInstance | null)?.ids
}

/** Vue 3.5 links a scope to the one around it by `parent`, and Vue 3.6 by `subs`. */
type LinkedScope = EffectScope & { parent?: LinkedScope, subs?: { sub: LinkedScope } }

/** False while a detached effect scope is running, as when Pinia or `createSharedComposable` sets something up. */
export function isInOwnScope(instance: Instance): boolean {
  let scope: LinkedScope | undefined = getCurrentScope()
  for (let parent; (parent = !scope?.detached && (scope?.parent ?? scope?.subs?.sub));) scope = parent
  return !scope || scope === (instance as FullInstance).scope
}

/** On the server a component only reads from its parent, so an object that inherits from one will do as well. */
export function deriveParent(instance: Instance, fields: object): Instance {
  return Object.assign(Object.create(instance), fields)
}

/** False once the component is unmounted. */
export function isActive(instance: Instance): boolean {
  return (instance as FullInstance).scope.active
}

/** Renders now, and not in the next flush, if the component has changes pending. */
export function renderIfDirty(instance: Instance): void {
  (instance as FullInstance).job()
}

/** Makes Vue open a `useId()` scope after this setup, as it does for an async one. */
export function requestIdScope(instance: Instance): void {
  (instance as FullInstance).sp ||= []
}

/** Opens a `useId()` scope now. By default it is the next one, derived as Vue's `markAsyncBoundary` does. */
export function openIdScope(instance: Instance, prefix?: string): string {
  const full = instance as FullInstance
  full.ids = [prefix ?? `${full.ids[0]}${full.ids[2]++}-`, 0, 0]
  return full.ids[0]
}

/** Transitions, KeepAlive and lazy loaders. The server does not even render them all. */
export function isVueHelper({ type, props }: Instance): boolean {
  return '__isKeepAlive' in type || '__asyncLoader' in type || 'persisted' in props
}

/** True for the `info` of an error in setup. Vue gives words in development, and a code in production. */
export function isSetupError(info: string): boolean {
  return /^setup function$|-0$/.test(info)
}

/** The nearest ancestor that passes `test`. */
export function findAncestor({ parent }: Instance, test: (ancestor: Instance) => unknown): Instance | null {
  return parent && (test(parent) ? parent : findAncestor(parent, test))
}
