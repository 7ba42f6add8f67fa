/*
 * Of two equal head tags Unhead takes the one whose entry has the higher index, and so the later. A slot that waits therefore sets
 * indices aside where it stands, and what its first render sets up takes those. Async content comes late in a plain slot too.
 */
import { inject, onScopeDispose } from 'vue'
import { perApp } from '../../app-state'
import { findAncestor, findInstance } from '../component/instance'
import type { Instance } from '../component/instance'
import { appOf } from '../nuxt/app'
import { wrapPush } from './push'
import type { Head } from './push'

/** The indices from `next` up to `end` are the slot's. */
interface Reservation {
  slot: Instance
  head?: Head
  next: number
  end: number
}

const HEAD = 'usehead'
const ROOM = 128
/** Unhead shifts an index by 10 bits, so it overflows at about twice this. */
const MAX_INDEX = 1e6

/** The reservation of the slot that is rendering. */
let opened: Reservation | undefined

/** As the slot starts to wait. Returns a function to call just before it renders. */
export function reserveHeadOrder(slot: Instance): () => void {
  const reservation = findOpenReservation(slot) ?? reserve(slot)
  return () => {
    opened = reservation
    queueMicrotask(() => {
      if (opened === reservation) opened = undefined
    })
  }
}

function findOpenReservation(instance: Instance | null): Reservation | undefined {
  const isInSlot = opened && instance && findAncestor(instance, ({ uid }) => uid === opened?.slot.uid)
  return isInSlot ? opened : undefined
}

function reserve(slot: Instance): Reservation {
  const reservation: Reservation = { slot, next: 0, end: 0 }
  withHead(slot, (head) => {
    if (!adapterOf(appOf(slot))(head)) return
    const next = head._entryCount
    if (next < MAX_INDEX && Reflect.set(head, '_entryCount', next + ROOM)) Object.assign(reservation, { head, next, end: next + ROOM })
  })
  return reservation
}

/** The index for an entry that is being added, if that is in the first render of a slot. */
export function takeReservedIndex(head: Head): number | undefined {
  const reservation = findOpenReservation(findInstance())
  if (reservation?.head !== head || reservation.next === reservation.end) return
  // Entries with a higher index may have been added while the slot waited.
  if (import.meta.server && head._entryCount > reservation.end) sortSoon(head)
  return reservation.next++
}

const unsorted = /* @__PURE__ */ new WeakSet<Head>()

/**
 * A streamed response, an island and nuxt-schema-org go by the order in which the entries were added. This sorts them once for all
 * slots that render together. What a stream has sent is never sent again: the browser would keep that copy after its page has left.
 */
function sortSoon(head: Head): void {
  if (unsorted.has(head)) return
  unsorted.add(head)
  queueMicrotask(() => {
    unsorted.delete(head)
    const sorted = [...head.entries].sort(([a], [b]) => a - b)
    head.entries.clear()
    for (const [index, entry] of sorted) head.entries.set(index, entry)
  })
}

/** Makes the head hand out the indices that are set aside. False where its count is a copy: those indices would be the app's. */
function adapt(head: Head): boolean {
  // The server has done so already.
  if (!import.meta.server) wrapPush(head, takeReservedIndex)
  const count = head._entryCount
  head.push({}).dispose()
  return head._entryCount > count
}

/** `adapt`, but only once. Called from a slot's function, it would be inlined there by the minifier, and `push` would keep that layout. */
const adapterOf = /* @__PURE__ */ perApp(() => {
  let hasOwnCount: boolean | undefined
  return (head: Head): boolean => hasOwnCount ??= adapt(head)
})

type Listener = (head: Head) => void

/**
 * Nuxt 4.7 makes the browser's head on first use, and provides it once the app's own tags are in.
 * Made for a slot, what this leaves on the app could keep that slot's layout for good.
 */
const awaitingHeadOf = /* @__PURE__ */ perApp(({ vueApp }) => {
  const listeners = new Set<Listener>()
  const { provide } = vueApp
  vueApp.provide = (key, value) => {
    if (key === HEAD) listeners.forEach(listener => listener(value as Head))
    return provide(key, value)
  }
  return listeners
})

/** Not `injectHead()`, which would bring Unhead into an app whose head is static. */
function withHead(slot: Instance, listener: Listener): void {
  const nuxtApp = appOf(slot)
  if (import.meta.server) return listener(nuxtApp.ssrContext?.head as unknown as Head)
  const head = inject<Head | null>(HEAD, null)
  if (head) return listener(head)

  const listeners = awaitingHeadOf(nuxtApp).add(listener)
  onScopeDispose(() => listeners.delete(listener))
}
