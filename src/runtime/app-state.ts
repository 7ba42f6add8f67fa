// All that the module keeps for one Nuxt app, which on the server means for one request.
// Only types are imported, so a feature that an app does not use adds no code.
import type { Screen } from './entries/screen'
import type { Gate } from './gate/gate'
import type { Buffer } from './internals/buffer'
import type { Fetches } from './internals/fetches'
import type { Instance } from './internals/instance'
import type { ServerOutlets } from './outlets/server/rounds'
import type { BrowserOutlets } from './outlets/browser/stores'
import type { PageStateStore } from './page-state/store'
import type { Boundary } from './settle/regions'
import type { NuxtApp } from '#app/nuxt'

interface SharedState {
  gate?: Gate
  pageState?: PageStateStore
}

interface ServerState {
  /** What Vue has rendered so far. */
  rootBuffer?: Buffer
  /** The fetches of each component. */
  fetches?: WeakMap<Instance, Fetches>
  /** True once a wrapper has been reached. */
  hasWrapper?: boolean
  /** The boundaries in which a component has provided page state. */
  providingBoundaries?: Set<Boundary>
  serverOutlets?: ServerOutlets
}

interface BrowserState {
  screen?: Screen
  browserOutlets?: BrowserOutlets
  /** Each `<NuxtPage>` that hydrates inside a Vapor layout. */
  cutOffRoots?: Instance[]
}

/** Each field is created by the feature that first needs it. */
export type AppState = SharedState & ServerState & BrowserState

// A symbol, so that an app that lists the fields of `nuxtApp` finds none of ours.
const KEY = Symbol.for('nuxt-page-dependencies')

export function stateOf(nuxtApp: NuxtApp & { [KEY]?: AppState }): AppState {
  return nuxtApp[KEY] ??= {}
}
