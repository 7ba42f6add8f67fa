// What the browser's outlets and teleports share.
import type { InjectionKey } from 'vue'
import { perApp } from '../../app-state'
import { createOffers } from '../../entries/store'
import type { Offers } from '../../entries/store'
import type { Instance } from '../../internals/component/instance'
import type { Portal } from '../../internals/portal/portal'
import type { NodeRange } from '../../internals/portal/range'
import { useNuxtApp } from '#app/nuxt'

/** A teleport's nodes. They are in an outlet, in the teleport's own place, or parked outside the document. */
export interface Content extends Portal {
  /** Unset while the nodes are the server's, and their teleport has not hydrated. */
  teleport?: Instance
  /** Reactive. */
  getOrder: () => number
  /** The nodes came in the server's HTML. */
  isServed?: boolean
  /** The place in an outlet that has the nodes. */
  host?: Host
  /** The nodes are in the teleport's own place. */
  isInPlace?: boolean
  /** The teleport is in an outlet's slot. */
  isInFallback?: boolean
  /** Set while the server's nodes stand in for their teleport. Takes their entry out. */
  endInert?: () => void
}

/** The place in an outlet where its contents go. */
export interface Host extends NodeRange {
  outlet: Outlet
  contents: Content[]
}

export interface Outlet {
  instance: Instance
  /** The outlet is inside a teleport's content. */
  isNested: boolean
  /** A teleport has been in the outlet's slot. */
  hasTeleport?: boolean
  /** The latest, even if it is gone. */
  host?: Host
  /** The element that last held its contents. Before that, nothing tells what a `custom` outlet's slot puts around them. */
  customParent?: Node
}

export interface BrowserOutlets {
  teleports: Offers<Content>
  outlets: Offers<Outlet>
}

const browserOutletsOf = /* @__PURE__ */ perApp((): BrowserOutlets => ({ teleports: createOffers(), outlets: createOffers() }))

export function useBrowserOutlets(): BrowserOutlets {
  return browserOutletsOf(useNuxtApp())
}

/** For an outlet's slot: the outlet. */
export const OUTLET: InjectionKey<Outlet> = Symbol()
/** For a teleport's content. */
export const IS_IN_CONTENT: InjectionKey<boolean> = Symbol()
