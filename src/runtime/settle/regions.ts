// Server only.
import type { Buffer } from '../internals/buffer'
import { deriveParent } from '../internals/instance'
import type { Instance } from '../internals/instance'
import { appOf } from '../internals/nuxt'
import type { NuxtApp } from '#app/nuxt'

/** Content that renders, but may not end up in the HTML. */
export interface Region {
  /** Reactive. */
  isDropped: () => boolean
}

/** The content of a component that awaits it, and replaces it if it fails. */
export interface Boundary extends Region {
  content: Buffer
  /** Tells the boundary that a part of it waits for the rest of the app. Returns what to push in that part's place. */
  hold: (part: Promise<Buffer>) => Promise<Buffer>
}

type Parent = Instance & { _region?: Region }
type App = NuxtApp & { _providingBoundaries?: Set<Boundary> }

/** A stand-in for `host`. All that renders with it as the parent is in `region`. */
export function enterRegion(host: Instance, region: Region): Instance {
  return deriveParent(host, { _region: region })
}

/** The regions around the instance, from the inside out. */
export function regionsOf(instance: Instance): Region[] {
  const regions: Region[] = []
  for (let parent: Parent | null = instance.parent; parent; parent = parent.parent) {
    if (parent._region) regions.push(parent._region)
  }
  return regions
}

export function boundariesOf(instance: Instance): Boundary[] {
  return regionsOf(instance).filter((region): region is Boundary => 'hold' in region)
}

export function isDropped(instance: Instance): boolean {
  return regionsOf(instance).some(region => region.isDropped())
}

export function noteProvider(owner: Instance): void {
  const nuxtApp: App = appOf(owner)
  for (const boundary of boundariesOf(owner)) (nuxtApp._providingBoundaries ||= new Set()).add(boundary)
}

/** The boundaries that hold page state, and could still drop it without dropping `reader` too. */
export function findUndecided(reader: Instance): Boundary[] {
  const { _providingBoundaries }: App = appOf(reader)
  if (!_providingBoundaries) return []
  return [..._providingBoundaries].filter(boundary => !boundary.isDropped() && !boundariesOf(reader).includes(boundary))
}
