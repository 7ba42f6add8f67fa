// A slot that waits renders after its page. What Nuxt does once that page has resolved is put off until such slots have settled.
import type { SuspenseBoundary } from 'vue'
import { afterSetup, hydrationNodeOf } from '../internals/hydration/served-nodes'
import type { Instance } from '../internals/component/instance'
import { isRouteDeferred, provideArrivingRoute } from '../internals/nuxt/route'
import { findArrival, findPendingSuspense } from '../internals/component/suspense'
import { afterEachSetup } from '../settle/browser'
import { holdDeferredRoute } from './deferred-route'
import { holdPages } from './pages'

interface Hold {
  /** The `pendingId` of the Suspense when the hold began. */
  pendingId: number
  /** How many slots have not settled. */
  unsettled: number
  end: () => void
}

/** By the Suspense that the slots arrive with. */
const holds = /* @__PURE__ */ new WeakMap<SuspenseBoundary, Hold>()

/** In the setup of a slot that waits. */
export function holdArrival(slot: Instance): void {
  if (!hydrationNodeOf(slot)) {
    holdPagesFor(slot)
    provideArrivingRoute(slot)
    return
  }
  // A page that hydrates is on screen already. It does not wait for a `<Suspense>` of the app's own, and nor may its route.
  const arrival = findArrival(slot) as SuspenseBoundary
  // Only the slot itself counts: async content hydrates with the query in a plain slot too.
  if (isRouteDeferred() && !arrival.parent) afterSetup(slot, joinHold(arrival, holdDeferredRoute))
}

/** For a slot whose setup has not ended. */
export function holdPagesFor(slot: Instance): void {
  const suspense = findPendingSuspense(slot) as SuspenseBoundary
  const leave = joinHold(suspense, holdPages)
  afterEachSetup([slot], suspense, isLast => isLast && leave())
}

/** The first slot to join starts the hold, and the last to leave ends it. Returns the function with which the slot leaves. */
function joinHold(suspense: SuspenseBoundary, start: (suspense: SuspenseBoundary) => () => void): () => void {
  const { pendingId } = suspense
  const running = holds.get(suspense)
  const hold = running?.pendingId === pendingId ? running : { pendingId, unsettled: 0, end: start(suspense) }
  holds.set(suspense, hold)
  hold.unsettled++

  return () => {
    if (--hold.unsettled) return
    if (holds.get(suspense) === hold) holds.delete(suspense)
    hold.end()
  }
}
