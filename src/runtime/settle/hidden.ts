/*
 * On the server a component may render its slot in setup and await it, as a cache does. No walk sees that slot, so a wrapper or an
 * outlet in there is hidden: it waits for the walk, which waits for the component around it.
 */
import { perApp } from '../app-state'
import type { Wait } from '../diagnostics/catalogue'
import { describeComponent } from '../internals/component/describe'
import { findAncestor } from '../internals/component/instance'
import type { Instance } from '../internals/component/instance'
import { isInSetup } from '../internals/component/setup'
import { appOf, pathOf } from '../internals/nuxt/app'
import { hasOwnRegion } from './regions'
import type { NuxtApp } from '#app/nuxt'
import { timeout } from '#build/page-dependencies.mjs'

interface Hidden {
  waiter: Instance
  around: Instance
}

const hiddenOf = /* @__PURE__ */ perApp((): Hidden[] => [])

/** As a wrapper or an outlet starts to wait. True if it is hidden. */
export function noteIfHidden(waiter: Instance): boolean {
  // One of Nuxt's boundaries awaits its slot too, but its stand-in shows that to the walk.
  const around = findAncestor(waiter, ancestor => isInSetup(ancestor) && !hasOwnRegion(ancestor))
  if (around) hiddenOf(appOf(waiter)).push({ waiter, around })
  return around !== undefined
}

/** What the message of a timeout tells. A component that still awaits a hidden waiter is the cause. */
export function describeTimeout(nuxtApp: NuxtApp): Wait {
  const hidden = hiddenOf(nuxtApp).find(({ around }) => isInSetup(around))
  const cause = hidden && { waiter: `<${hidden.waiter.type.name}>`, around: describeComponent(hidden.around) }
  return { timeout, path: pathOf(nuxtApp), hidden: cause }
}
