/*
 * Which outlet gets which content, on the server. Outlets go in rounds, each once all else has settled:
 * a fallback may hold a teleport, and content may hold an outlet. Going from the outside in rules out cycles.
 */
import type { Buffer } from '../internals/buffer'
import type { Instance } from '../internals/instance'
import { createStore } from '../page-state/store'
import type { Store } from '../page-state/store'
import { regionsOf } from '../settle/regions'
import type { Region } from '../settle/regions'
import { settleApp } from '../settle/server'
import { warnOfTimeout, warnOfTwins } from './messages'
import type { NuxtApp } from '#app/nuxt'
import { timeout } from '#build/page-dependencies.mjs'

/** What a teleport has rendered. */
export interface Filler extends Region {
  content: Buffer
  marker: string
  isPlaced?: boolean
}

interface Waiting {
  instance: Instance
  name: string
  /** Renders the outlet, with its fallback if there is no filler. */
  release: (filler?: Filler) => void
  /** For an outlet that is not going to be in the HTML. */
  discard: () => void
}

interface Outlets {
  teleports: Store<Filler>
  /** How many teleports have rendered. */
  count: number
  waiting: Set<Waiting>
  isReleasing?: boolean
  /** The filler that each name has been given. */
  placed: Map<string, Filler>
  names: Set<string>
}

export function useOutlets(nuxtApp: NuxtApp & { _outlets?: Outlets }): Outlets {
  return nuxtApp._outlets ||= { teleports: createStore(), count: 0, waiting: new Set(), placed: new Map(), names: new Set() }
}

const isFiller = (region: Region): region is Filler => 'marker' in region

/** A teleport inside another counts whether or not that one wins. Otherwise two could each depend on the other. */
export function findWinner({ teleports, placed }: Outlets, name: string): Filler | undefined {
  if (!name) return
  return placed.get(name) ?? teleports.entries.get(name)?.find(({ owner }) => regionsOf(owner).every(region => isFiller(region) || !region.isDropped()))?.value
}

export function waitForContent(nuxtApp: NuxtApp, outlet: Waiting): void {
  const outlets = useOutlets(nuxtApp)
  outlets.waiting.add(outlet)
  outlets.names.add(outlet.name)
  if (!outlets.isReleasing) void releaseAll(nuxtApp, outlets)
}

async function releaseAll(nuxtApp: NuxtApp, outlets: Outlets): Promise<void> {
  outlets.isReleasing = true
  let timer: ReturnType<typeof setTimeout> | undefined
  const timedOut = new Promise<void>((resolve) => {
    if (timeout) timer = setTimeout(() => resolve(warnOfTimeout(nuxtApp)), timeout)
  })
  while (outlets.waiting.size) {
    await Promise.race([settleApp(nuxtApp), timedOut])
    releaseRound(outlets)
  }
  clearTimeout(timer)
  outlets.isReleasing = false
}

function releaseRound(outlets: Outlets): void {
  const { waiting, placed } = outlets
  const inHtml = [...waiting].filter(({ instance }) => regionsOf(instance).every(region => isFiller(region) ? region.isPlaced : !region.isDropped()))
  if (!inHtml.length) {
    for (const outlet of waiting) outlet.discard()
    return waiting.clear()
  }

  const latest = new Map(inHtml.map(outlet => [outlet.name, outlet]))
  if (import.meta.dev) inHtml.filter(outlet => latest.get(outlet.name) !== outlet).forEach(({ instance }) => warnOfTwins(instance))
  const fillerOf = (outlet: Waiting): Filler | undefined => latest.get(outlet.name) === outlet && !placed.has(outlet.name) ? findWinner(outlets, outlet.name) : undefined
  const withFallback = inHtml.filter(outlet => outlet.instance.slots.default && !fillerOf(outlet))

  for (const outlet of withFallback.length ? withFallback : inHtml) {
    const filler = fillerOf(outlet)
    if (filler) placed.set(outlet.name, Object.assign(filler, { isPlaced: true }))
    waiting.delete(outlet)
    outlet.release(filler)
  }
}
