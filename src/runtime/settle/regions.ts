// A region is a part of the app that renders, but may not show. The browser has only one kind: a teleport's content.
import { perApp } from '../app-state'
import type { Buffer } from '../internals/buffers/buffer'
import { deriveParent, findAncestor } from '../internals/component/instance'
import type { Instance } from '../internals/component/instance'
import { appOf } from '../internals/nuxt/app'

export interface Region {
  /** Reactive. */
  isDropped: () => boolean
}

/** The slot of a component that awaits its slot, and replaces the slot if it fails. */
export interface Boundary extends Region {
  buffer: Buffer
  /** Tells the boundary that `part` of its slot waits for the rest of the app. Returns what to push in the part's place. */
  admit: (part: Promise<Buffer>) => Promise<Buffer>
}

type Parent = Instance & { region?: Region }

/** Server only. Returns a parent to use in place of `instance`. All that renders under it is in `region`. */
export function enterRegion(instance: Instance, region: Region): Instance {
  return deriveParent(instance, { region })
}

/** Puts all that renders under `instance` in `region`. */
export function startRegion(instance: Parent, region: Region): void {
  instance.region = region
}

export function hasOwnRegion({ region }: Parent): boolean {
  return region !== undefined
}

/** The regions around the instance, from the inside out. */
export function regionsOf(instance: Instance): Region[] {
  const regions: Region[] = []
  for (let parent: Parent | null = instance.parent; parent; parent = parent.parent) {
    if (parent.region) regions.push(parent.region)
  }
  return regions
}

export function boundariesOf(instance: Instance): Boundary[] {
  return regionsOf(instance).filter((region): region is Boundary => 'admit' in region)
}

/** True if any region around the instance passes `test`. It stops at the first, as regions may nest deeply. */
export function hasRegion(instance: Instance, test: (region: Region) => boolean): boolean {
  return findAncestor(instance, ({ region }: Parent) => region !== undefined && test(region)) !== undefined
}

export function isDropped(instance: Instance): boolean {
  return hasRegion(instance, region => region.isDropped())
}

/** The boundaries in which a component has provided page state. */
const providingBoundariesOf = /* @__PURE__ */ perApp(() => new Set<Boundary>())

/** Notes that the boundaries around `provider` hold page state. */
export function noteProvider(provider: Instance): void {
  for (const boundary of boundariesOf(provider)) providingBoundariesOf(appOf(provider)).add(boundary)
}

/** The boundaries that hold page state, and could still drop that state without dropping `reader` too. */
export function findUndecided(reader: Instance): Boundary[] {
  const providing = [...providingBoundariesOf(appOf(reader))]
  const around = providing.length ? boundariesOf(reader) : []
  return providing.filter(boundary => !boundary.isDropped() && !around.includes(boundary))
}
