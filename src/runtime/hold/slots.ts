// A slot that waits renders after its page. What Nuxt does once that page has resolved is put off for such slots.
import type { SuspenseBoundary } from 'vue'
import { afterSetup } from '../internals/component/setup'
import type { Instance } from '../internals/component/instance'
import { isRouteDeferred } from '../internals/nuxt/route'
import { findArrival, findPendingSuspense } from '../internals/component/suspense'
import { afterEachSetup } from '../settle/browser'
import { slotsBeforeQuery, startQueryHold } from './query'
import { startPageHold } from './pages'

interface Hold {
  /** The `pendingId` of the Suspense when the hold began. */
  pendingId: number
  /** How many slots have not left. */
  waiting: number
  end: () => void
}

/** By the Suspense that the slots arrive with. */
const holds = /* @__PURE__ */ new WeakMap<SuspenseBoundary, Hold>()

/** For a slot that is going to mount, and whose setup has not ended. */
export function holdPagesUntilSettled(slot: Instance): void {
  const suspense = findPendingSuspense(slot) as SuspenseBoundary
  const leave = joinHold(suspense, startPageHold)
  afterEachSetup([slot], suspense, isLast => isLast && leave())
}

/** For a slot that is going to hydrate. Its async content does not count: that hydrates with the query in a plain slot too. */
export function holdQueryUntilRendered(slot: Instance): void {
  // A page does not wait for a `<Suspense>` of the app's own, and nor may its route.
  const arrival = findArrival(slot) as SuspenseBoundary
  if (!isRouteDeferred() || arrival.parent) return
  slotsBeforeQuery.add(slot)
  afterSetup(slot, joinHold(arrival, startQueryHold))
}

/** The first slot to join starts the hold, and the last to leave ends it. Returns the function with which the slot leaves. */
function joinHold(suspense: SuspenseBoundary, start: (suspense: SuspenseBoundary) => () => void): () => void {
  const { pendingId } = suspense
  const running = holds.get(suspense)
  const hold = running?.pendingId === pendingId ? running : { pendingId, waiting: 0, end: start(suspense) }
  holds.set(suspense, hold)
  hold.waiting++

  return () => {
    if (--hold.waiting) return
    if (holds.get(suspense) === hold) holds.delete(suspense)
    hold.end()
  }
}
