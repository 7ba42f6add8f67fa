/*
 * On the server Vue's own `<Teleport>` splices its HTML into a buffer for its target as soon as it renders: see `ssrRenderTeleport`
 * in vuejs/core. The browser then takes a target's items one after the other, in the order in which the teleports hydrate.
 */
import { ssrContextKey } from 'vue'
import { append, teleportBuffersOf } from './buffer'
import type { Buffer, Item } from './buffer'
import { deriveParent } from './instance'
import type { Instance } from './instance'
import { appOf } from './nuxt'

type Buffers = Record<string, Buffer>

/** Returns a parent to use in place of `instance`. Each `<Teleport>` under it sends `replace(item)` in place of its item. */
export function interceptTeleports(instance: Instance, replace: (item: Item) => Item): Instance {
  const ssrContext = appOf(instance).ssrContext as { __teleportBuffers?: Buffers }

  const interceptSplice = (buffer: Buffer): Buffer => new Proxy(buffer, {
    get(_, key) {
      if (key !== 'splice') return Reflect.get(buffer, key)
      return (start: number, count: number, ...items: Item[]) => buffer.splice(start, count, ...items.map(replace))
    },
  })
  const interceptBuffers = (): Buffers => new Proxy(ssrContext.__teleportBuffers ??= {}, {
    get: (buffers, target: string) => interceptSplice(buffers[target] ??= []),
  })

  // A `<Teleport>` finds the buffers through `appContext`, which each component takes from its parent.
  const context = Object.create(ssrContext, { __teleportBuffers: { get: interceptBuffers } })
  const provides = Object.create(instance.appContext.provides, { [ssrContextKey]: { value: context } })
  return deriveParent(instance, { appContext: Object.create(instance.appContext, { provides: { value: provides } }) })
}

/** An empty buffer in each target, by target. */
export type Reservation = Map<string, Buffer>

/** Keeps the current place in each target, for a part that the server renders later than the browser hydrates it. */
export function reserveTeleports(instance: Instance): Reservation {
  const reservation: Reservation = new Map()
  for (const [target, buffer] of Object.entries(teleportBuffersOf(appOf(instance).ssrContext))) {
    const place: Buffer = []
    buffer.push(place)
    reservation.set(target, place)
  }
  return reservation
}

/** Runs `render`, and moves what its `<Teleport>`s have sent to the places of `own`. `all` has every reservation, oldest first. */
export function renderReserved<Result>(instance: Instance, own: Reservation, all: Reservation[], render: () => Result): Result {
  const { ssrContext } = appOf(instance)
  const lengths = new Map(Object.entries(teleportBuffersOf(ssrContext)).map(([target, buffer]) => [target, buffer.length]))
  const result = render()

  for (const [target, buffer] of Object.entries(teleportBuffersOf(ssrContext))) {
    const sent = buffer.splice(lengths.get(target) ?? 0)
    if (sent.length && !own.has(target)) reserveStart(buffer, target, all)
    for (const item of sent) append(own.get(target) as Buffer, item)
  }
  return result
}

/** A reservation that is older than the target comes before all that the target has. */
function reserveStart(buffer: Buffer, target: string, all: Reservation[]): void {
  const older = all.filter(reservation => !reservation.has(target))
  for (const reservation of older.reverse()) {
    const place: Buffer = []
    buffer.unshift(place)
    reservation.set(target, place)
  }
}
