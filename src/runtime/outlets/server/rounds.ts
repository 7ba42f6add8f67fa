/*
 * Which outlet gets which content. Outlets go in rounds, each once all else has settled: a fallback
 * may hold a teleport, and content may hold an outlet. Going from the outside in rules out cycles.
 */
import { shallowReactive } from 'vue'
import type { ShallowRef } from 'vue'
import { perApp } from '../../app-state'
import { createStore, readEntries } from '../../entries/store'
import type { Entry, Store } from '../../entries/store'
import { append, isAsync } from '../../internals/buffers/buffer'
import type { Buffer } from '../../internals/buffers/buffer'
import { findAncestor } from '../../internals/component/instance'
import type { Instance } from '../../internals/component/instance'
import { hasRenderedOf, isLazilyHydrated } from '../../internals/nuxt/app'
import { hasRegion } from '../../settle/regions'
import type { Region } from '../../settle/regions'
import { runRounds } from '../../settle/rounds'
import { renderingOf, settleApp, skipInWalks } from '../../settle/server'
import { warnOfTwin } from '../checks'
import { chooseContents } from '../choose'
import type { NuxtApp } from '#app/nuxt'

/** What a teleport has rendered. */
export interface Content extends Region {
  buffer: Buffer
  getOrder: () => number
  /** True once an outlet has put it in its HTML. */
  isPlaced: boolean
  /** Runs when it is placed. */
  onPlaced: Array<() => void>
}

export interface WaitingOutlet {
  instance: Instance
  name: string
  /** Renders the outlet. With no contents that is its fallback. */
  release: (contents: Content[]) => void
  /** For an outlet that is not going to be in the HTML. */
  discard: () => void
}

export interface ServerOutlets {
  teleports: Store<Content>
  /** How many teleports have rendered. */
  count: number
  /** The name of each outlet that has been reached, and whether it is `multiple`. */
  names: Map<string, boolean>
  waiting: Set<WaitingOutlet>
  isReleasing: boolean
  /** The contents that each name has been given. */
  given: Map<string, Set<Content>>
  hasRendered: ShallowRef<boolean>
}

export const serverOutletsOf = /* @__PURE__ */ perApp((nuxtApp): ServerOutlets => {
  const hasRendered = hasRenderedOf(nuxtApp)
  const names = shallowReactive(new Map())
  return { teleports: createStore(), count: 0, names, waiting: new Set(), isReleasing: false, given: new Map(), hasRendered }
})

function isContent(region: Region): region is Content {
  return 'isPlaced' in region
}

/** A teleport inside another counts whether or not the outer one wins. Otherwise two could each depend on the other. */
function isCandidate({ owner }: Entry<Content>): boolean {
  return !hasRegion(owner, region => !isContent(region) && region.isDropped())
}

/** Whether an outlet shows `content`, as far as is known by now. */
export function isChosen({ teleports, names, given, hasRendered }: ServerOutlets, name: string, content: Content): boolean {
  if (hasRendered.value) return content.isPlaced
  if (!name) return false
  const contents = given.get(name)
  if (contents) return contents.has(content)
  if (names.get(name)) return true

  // The browser must come to the same answer, and it does not know of a teleport that is lazily hydrated.
  const mayBeat = (entry: Entry<Content>): boolean => isCandidate(entry) && !findAncestor(entry.owner, isLazilyHydrated)
  return readEntries(teleports, name).find(entry => entry.value === content || mayBeat(entry))?.value === content
}

function findContents({ teleports }: ServerOutlets, { name, instance }: WaitingOutlet): Content[] {
  const candidates = name ? readEntries(teleports, name).filter(isCandidate) : []
  return chooseContents(candidates, Boolean(instance.props.multiple))
}

export function waitForContents(nuxtApp: NuxtApp, outlet: WaitingOutlet): void {
  const outlets = serverOutletsOf(nuxtApp)
  outlets.waiting.add(outlet)
  outlets.names.set(outlet.name, Boolean(outlet.instance.props.multiple))
  if (outlets.isReleasing) return

  const released = releaseAll(nuxtApp, outlets)
  // An outlet inside Vue's `<Teleport>` is not in the root's buffer. Vue must not read any target before the rounds are over.
  const { rootBuffer } = renderingOf(nuxtApp)
  skipInWalks(released)
  if (rootBuffer && isAsync(rootBuffer)) append(rootBuffer, released)
}

async function releaseAll(nuxtApp: NuxtApp, outlets: ServerOutlets): Promise<Buffer> {
  outlets.isReleasing = true
  await runRounds(nuxtApp, () => settleApp(nuxtApp), () => {
    releaseRound(outlets)
    outlets.isReleasing = outlets.waiting.size > 0
    return outlets.isReleasing
  })
  return []
}

function isInHtml({ instance }: WaitingOutlet): boolean {
  return !hasRegion(instance, region => isContent(region) ? !region.isPlaced : region.isDropped())
}

function releaseRound(outlets: ServerOutlets): void {
  const { waiting, given } = outlets
  const due = [...waiting].filter(isInHtml)
  if (!due.length) {
    for (const outlet of waiting) outlet.discard()
    return waiting.clear()
  }

  // Of two outlets with one name the latest is filled, unless the name was filled in an earlier round.
  const latest = new Map(due.map(outlet => [outlet.name, outlet]))
  const plans = due.map((outlet) => {
    const isLatest = latest.get(outlet.name) === outlet
    const contents = isLatest && !given.has(outlet.name) ? findContents(outlets, outlet) : []
    return { outlet, contents, isLatest }
  })

  // Fallbacks go first, because a teleport in one may yet fill another outlet.
  const fallbacks = plans.filter(({ outlet, contents }) => !contents.length && outlet.instance.slots.default)
  for (const { outlet, contents, isLatest } of fallbacks.length ? fallbacks : plans) {
    if (import.meta.dev && !isLatest) warnOfTwin(outlet.instance)
    if (contents.length) given.set(outlet.name, new Set(contents))
    waiting.delete(outlet)
    outlet.release(contents)
  }
}
