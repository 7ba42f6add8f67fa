// @ts-expect-error `<script setup>` compiles to withAsyncContext, but Vue publishes no type for it
import { Comment, createVNode, getCurrentInstance, getCurrentScope, onBeforeUnmount, withAsyncContext } from 'vue'
import type { ComponentInternalInstance, EffectScope, FunctionalComponent, handleError, SuspenseBoundary, VNode } from 'vue'
import { findVaporInstance, hasVapor } from '#build/page-dependencies.mjs'

export type Instance = ComponentInternalInstance

/** The fields of an instance that Vue does not publish. For `internals/` only. */
export interface FullInstance extends Instance {
  scope: EffectScope
  /** Set once setup has ended. */
  render: unknown
  /** Set in its place if an async setup has failed on the server. */
  ssrRender: unknown
  /** The nearest Suspense, and its `pendingId` when this instance was created. */
  suspense: SuspenseBoundary | null
  suspenseId: number
  /** The promise that async setup returned, and whether Vue has rendered its result. */
  asyncDep: Promise<unknown> | null
  asyncResolved: boolean
  /** The `useId()` scope. It is shared with the parent until an async boundary. */
  ids: [prefix: string, nextId: number, nextBoundary: number]
  /** `onServerPrefetch` hooks. */
  sp: Array<() => unknown> | null
  /** `onActivated` hooks. */
  a: Array<() => void> | null
  /** `onBeforeUnmount` hooks. */
  bum: unknown[]
  /** What the scheduler runs to update the component. */
  job: () => void
}

/** On the server this may be another request's. */
export const findInstance: () => Instance | null = hasVapor ? () => findVaporInstance() || getCurrentInstance() : getCurrentInstance

/** For the setup of our own components, where there always is one. */
export const useInstance = findInstance as () => Instance

/** For a functional component. `getCurrentInstance()` would give another's, if that one is rendering it from its setup. */
export function useRenderingInstance(): Instance {
  return (createVNode(Comment) as VNode & { ctx: Instance }).ctx
}

/** The nearest ancestor that passes `test`. */
export function findAncestor(instance: Instance, test: (ancestor: Instance) => boolean): Instance | undefined {
  for (let ancestor = instance.parent; ancestor; ancestor = ancestor.parent) {
    if (test(ancestor)) return ancestor
  }
}

/** The component whose template holds the tag of `instance`. For a tag in a slot that is not its parent. */
export function authorOf({ vnode }: Instance): Instance | null | undefined {
  return (vnode as VNode & { ctx?: Instance | null } | undefined)?.ctx
}

/** Vue 3.5 links a scope to the one around it by `parent`, and Vue 3.6 by `subs`. */
type LinkedScope = EffectScope & { parent?: LinkedScope, subs?: { sub: LinkedScope } }

function outermostScope(scope: LinkedScope): EffectScope {
  const parent = scope.parent ?? scope.subs?.sub
  return parent && !scope.detached ? outermostScope(parent) : scope
}

/** False while a detached effect scope is running, as when Pinia or `createSharedComposable` sets something up. */
export function isInOwnScope(instance: Instance): boolean {
  const scope = getCurrentScope()
  return !scope || outermostScope(scope) === (instance as FullInstance).scope
}

/** Runs `work` so that the effects that it creates end with the component. */
export function runInScope<Result>(instance: Instance, work: () => Result): Result {
  return (instance as FullInstance).scope.run(work) as Result
}

/** In setup: awaits `work`, then runs `rest` with the same component current. */
export async function resumeAfter<Result>(work: () => Promise<unknown>, rest: () => Result): Promise<Result> {
  const [done, restore] = withAsyncContext(work)
  await done
  restore()
  return rest()
}

/** On the server a component only reads from its parent, so an object that inherits from the parent will do as well. */
export function deriveParent(instance: Instance, fields: object): Instance {
  return Object.assign(Object.create(instance), fields)
}

/** False once the component is unmounted. */
export function isAlive(instance: Instance): boolean {
  return (instance as FullInstance).scope.active
}

/** `onBeforeUnmount`, for a component that may outlive the hook by far. Returns a function that takes the hook out again. */
export function beforeUnmount(instance: Instance, hook: () => void): () => void {
  const full = instance as FullInstance
  onBeforeUnmount(hook, instance)
  const added = full.bum.at(-1)
  // A new list, because Vue may be going through the old one.
  return () => void (full.bum = full.bum.filter(other => other !== added))
}

/** Renders now, and not in the next flush, if the component has changes pending. */
export function renderIfDirty(instance: Instance): void {
  (instance as FullInstance).job()
}

/** Makes Vue open a `useId()` scope after this setup, as it does for an async one. */
export function requestIdScope(instance: Instance): void {
  (instance as FullInstance).sp ||= []
}

/** Opens a `useId()` scope now, and returns its prefix. By default that is the next one, as in Vue's `markAsyncBoundary`. */
export function openIdScope(instance: Instance, prefix?: string): string {
  const { ids } = instance as FullInstance
  prefix ??= `${ids[0]}${ids[2]++}-`
  Object.assign(instance, { ids: [prefix, 0, 0] })
  return prefix
}

/** The prefix of the component's `useId()` scope, which is the same on both sides. */
export function idScopeOf(instance: Instance): string {
  return (instance as FullInstance).ids[0]
}

const ownIdCounts = /* @__PURE__ */ new WeakMap<object, number>()

/**
 * An id like one of `useId()`, but counted apart, so that it moves none of the app's.
 * It is the same on both sides, unless a component before it is async on only one.
 */
export function takeOwnId(instance: Instance): string {
  const { ids } = instance as FullInstance
  const count = ownIdCounts.get(ids) ?? 0
  ownIdCounts.set(ids, count + 1)
  return `${ids[0]}${count}`
}

export function isKeepAlive({ type }: Instance): boolean {
  return '__isKeepAlive' in type
}

/** `<Transition>`, the `<BaseTransition>` that it renders, and `<TransitionGroup>`. */
export function isTransition({ type, props }: Instance): boolean {
  const name = (type as FunctionalComponent).displayName ?? type.name ?? ''
  return 'persisted' in props && /^(?:Base|Vapor)?Transition(?:Group)?$/.test(name)
}

/** What `defineAsyncComponent` puts around a component. */
export function isLoader({ type }: Instance): boolean {
  return '__asyncLoader' in type
}

/**
 * A hook that runs with no component current. Vue makes a hook's component current, and a functional component
 * that renders in that time would inject from it. It skips that for a hook that seems to be wrapped already.
 */
export function toBareHook(hook: () => void): () => void {
  const bare = (): void => hook()
  return Object.assign(bare, { __weh: bare, __wdc: bare })
}

/** Runs `hook` before the `onActivated` hooks of all that is kept alive together with `instance`. */
export function runFirstOnActivation(instance: Instance, hook: () => void): void {
  for (let child = instance as FullInstance; child.parent; child = child.parent as FullInstance) {
    // Vue gathers these hooks on the child of the KeepAlive, the latest first.
    if (!isKeepAlive(child.parent) || child.a?.[0] === hook) continue
    const others = child.a?.filter(other => other !== hook) ?? []
    child.a = [hook, ...others]
  }
}

/** The kind of error that the getter of a watcher has. `vue` does not export `WatchErrorCodes`. */
export const WATCH_GETTER = 2 as Parameters<typeof handleError>[2]

/** True for the `info` of an error in setup. Vue gives words in development, and a code in production. */
export function isSetupError(info: string): boolean {
  return /^setup function$|-0$/.test(info)
}
