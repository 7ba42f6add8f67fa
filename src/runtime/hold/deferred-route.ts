/*
 * A prerendered page that is opened with a query or a hash hydrates on the bare path, and Nuxt restores the rest once the page has
 * resolved. The slots render just after that, so the restoring waits for them. Only briefly: until then the address has no query.
 */
import { barePathOf, delayPageFinish, followDepartures, swapRestoring } from '../internals/nuxt/route'
import { QUERY_PATIENCE } from './patience'
import { useNuxtApp } from '#app/nuxt'

/** Returns the function that ends the hold. */
export function startQueryHold(): () => void {
  const path = barePathOf()
  /** Set once the page has resolved. */
  let timer: ReturnType<typeof setTimeout> | undefined
  const restore = swapRestoring(() => timer ??= setTimeout(end, QUERY_PATIENCE)) as () => void
  // Its listeners, such as those that count views, expect the query.
  const letPageFinish = delayPageFinish()
  // Restoring is a navigation, and would cancel a redirect that a slot has just started.
  let isPutOff = false
  const isDeparting = followDepartures(() => {
    // It would also clear the error page of one that has failed.
    if (isPutOff && !useNuxtApp().payload.error) giveBack(true)
    isPutOff = false
  })

  /** A page that has not resolved has Nuxt restore its route as usual. */
  function giveBack(restoresNow: boolean): void {
    if (barePathOf() !== path) return
    swapRestoring(restore)
    if (restoresNow) restore()
  }

  function end(): void {
    clearTimeout(timer)
    letPageFinish()
    // Nuxt's own function does nothing while none is set. If none was, the route is restored already.
    if (!swapRestoring(undefined)) return
    isPutOff = isDeparting()
    if (!isPutOff) giveBack(Boolean(timer))
  }
  return end
}
