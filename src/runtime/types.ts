import type { AppContext, ComponentInternalInstance, SuspenseBoundary } from 'vue'
import type { Gate } from './gate'
import type { Store } from './page-state/store'
import type { NuxtApp } from '#app'

/** A component instance, with the fields that Vue does not publish and we rely on. */
export interface Instance extends ComponentInternalInstance {
  parent: Instance | null
  appContext: AppContext & { app: { $nuxt: App } }
  scope: { active: boolean }
  /** The nearest Suspense, and its `pendingId` when this instance was created. */
  suspense: SuspenseBoundary | null
  suspenseId: number
  /** The promise that async setup returned, and whether Vue has rendered its result. */
  asyncDep: Promise<unknown> | null
  asyncResolved: boolean
  /** Set as soon as Vue has taken the result of setup. */
  render: unknown
  /** The `useId()` scope: prefix, next id, next async boundary. Shared with the parent until a boundary. */
  ids: [string, number, number]
  /** `onServerPrefetch` hooks. */
  sp: unknown[] | null
}

/** All our state lives on the Nuxt app, so none can pass between requests. */
export interface App extends NuxtApp {
  _gate?: Gate
  _pageState?: Store
}
