// What the browser does for a wrapper, or an outlet's slot, that renders after the page, so that nothing but its time differs.
import { reserveHeadOrder } from '../internals/head/order'
import { hydrationNodeOf } from '../internals/hydration/served-nodes'
import type { Instance } from '../internals/component/instance'
import type { Render } from '../internals/component/slot'
import { correctAfterHydration } from '../internals/hydration/stale-bindings'
import { provideArrivingRoute } from '../internals/nuxt/route'
import { isArriving } from '../internals/component/suspense'
import { holdPagesUntilSettled, holdQueryUntilRendered } from '../hold/slots'
import { surviveRouteChange } from './route-change'

/** In the setup of a slot that is going to wait. Returns its render function. `onRemount` runs if it is not going to hydrate after all. */
export function prepareLateSlot(slot: Instance, render: Render, onRemount?: () => void): Render {
  let onNewQuery: (() => void) | undefined
  if (hydrationNodeOf(slot)) {
    // Its page is on screen already.
    holdQueryUntilRendered(slot)
    onNewQuery = correctAfterHydration(slot)
  }
  else {
    holdPagesUntilSettled(slot)
    provideArrivingRoute(slot)
  }

  const openReservation = reserveHeadOrder(slot)
  let isFirstRender = true
  const renderInHeadOrder: Render = () => {
    if (isFirstRender) openReservation()
    isFirstRender = false
    return render()
  }

  function startAfresh(): void {
    isFirstRender = true
    // Early Vue 3.5 leaves the served page in place while the layout is pending, and gets another chance only on its `page:finish`.
    if (isArriving(slot) && !slot.isMounted) holdPagesUntilSettled(slot)
    onRemount?.()
  }
  return surviveRouteChange(slot, renderInHeadOrder, startAfresh, onNewQuery)
}
