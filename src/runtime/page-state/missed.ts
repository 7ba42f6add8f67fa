// Values that the server's HTML is going to lack. For development only: each use is behind `import.meta.dev`.
import { toRaw } from 'vue'
import { perApp } from '../app-state'
import { mistakes } from '../diagnostics/catalogue'
import { readEntries } from '../entries/store'
import type { Entry } from '../entries/store'
import { findWaiterAround, isInCircle, isOutlet } from '../gate/circle'
import { gateOf } from '../gate/server'
import { describeComponent } from '../internals/component/describe'
import { findAncestor } from '../internals/component/instance'
import type { Instance } from '../internals/component/instance'
import { ifLoading } from '../internals/loads/running'
import { appOf } from '../internals/nuxt/app'
import type { PageStateStore, Provided } from './store'
import type { NuxtApp } from '#app/nuxt'

interface CollectedWarning {
  warn: () => void
  /** Gives the value that was missed. */
  read: () => unknown
}

interface Collection {
  warnings: CollectedWarning[]
  /** Later readings are not collected. */
  stop: () => void
  /** Nor are those so far. */
  cancel: () => void
  isCancelled?: boolean
}

interface Reading {
  isList: boolean
  /** The gate was open, so a wrapper would not have helped. A layout may make the ref, and show it in a wrapper. */
  hasWaited: boolean
  collection?: Collection
}

/** Who has read each key. */
const readersOf = /* @__PURE__ */ perApp(() => new Map<string, Map<Instance, Reading>>())
const collectingOf = /* @__PURE__ */ perApp((): { current?: Collection } => ({}))

/** Collects the warnings about what is read from now on, in place of giving them. */
export function collectWarnings(nuxtApp: NuxtApp): Collection {
  const collecting = collectingOf(nuxtApp)
  const collection: Collection = {
    warnings: [],
    stop() {
      if (collecting.current === collection) collecting.current = undefined
    },
    cancel() {
      collection.stop()
      collection.isCancelled = true
    },
  }
  return collecting.current = collection
}

export function noteReader(key: string, reader: Instance, isList: boolean): void {
  const nuxtApp = appOf(reader)
  const readers = readersOf(nuxtApp).get(key) ?? new Map<Instance, Reading>()
  const hasWaited = Boolean(gateOf(nuxtApp).isOpen || findAncestor(reader, isOutlet))
  const collection = collectingOf(nuxtApp).current
  if (!readers.has(reader)) readersOf(nuxtApp).set(key, readers.set(reader, { isList, hasWaited, collection }))
}

/** Warns if the server's HTML is going to lack the value that `entry` brings. */
export function warnIfMissed(store: PageStateStore, entry: Entry<Provided>): void {
  const { key, owner, value } = entry
  const provider = describeComponent(owner)
  if (value.lazyAncestor) return void mistakes.NPD_LAZY_PROVIDER({ key, provider })

  const readers = readersOf(appOf(owner)).get(key)
  if (!readers?.size || isInCircle(owner)) return
  const isWinner = readEntries(toRaw(store.all), key)[0] === entry
  const waiter = findWaiterAround(owner)

  for (const [reader, { isList, hasWaited, collection }] of readers) {
    if (reader === owner || !(isList || isWinner)) continue
    readers.delete(reader)
    const missed = { key, provider, reader: describeComponent(reader) }
    const warnOfUnwrapped = (): unknown => mistakes.NPD_UNWRAPPED_READER(missed)
    if (waiter) mistakes.NPD_LATE_PROVIDER({ ...missed, waiter: `<${waiter.type.name}>` })
    else if (hasWaited) mistakes.NPD_PROVIDED_AFTER_CALL(missed)
    else if (collection && !collection.isCancelled) collection.warnings.push({ warn: warnOfUnwrapped, read: value.read })
    else warnOfUnwrapped()
  }
}

/** For a provider that has given a plain `undefined`, which is what `data.value?.title` is until the data arrives. */
export function warnIfLoading(key: string, provider: Instance): void {
  ifLoading(provider, () => mistakes.NPD_PROVIDED_BEFORE_LOAD({ key, provider: describeComponent(provider) }))
}
