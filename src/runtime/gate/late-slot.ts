// What the browser does for a wrapper, or an outlet's slot, that renders after the page, so that nothing but its time differs.
import { keepPlaceInHead } from '../internals/head-order'
import { hydrationNodeOf } from '../internals/hydration'
import type { Instance } from '../internals/instance'
import type { Render } from '../internals/slot'
import { correctAfterHydration } from '../internals/stale-bindings'
import { isArriving } from '../internals/suspense'
import { holdArrival, holdPagesFor } from '../settle/slots'
import { surviveRouteChange } from './route-change'

/** In the setup of a slot that is going to wait. Returns its render function. `onDrop` runs if it is not going to hydrate after all. */
export function prepareLateSlot(slot: Instance, render: Render, onDrop?: () => void): Render {
  holdArrival(slot)
  if (hydrationNodeOf(slot)) correctAfterHydration(slot)

  const openPlace = keepPlaceInHead(slot)
  let isFirstRender = true
  const renderInPlace: Render = () => {
    if (isFirstRender) openPlace()
    isFirstRender = false
    return render()
  }

  return surviveRouteChange(slot, renderInPlace, () => {
    isFirstRender = true
    // Early Vue 3.5 leaves the served page in place while the layout is pending, and gets another chance only on its `page:finish`.
    if (isArriving(slot) && !slot.isMounted) holdPagesFor(slot)
    onDrop?.()
  })
}
