// The routes that Nuxt keeps apart from the router's, in the browser.
import { provide } from 'vue'
import type { SuspenseBoundary } from 'vue'
import type { Instance } from './instance'
import { viewsAround } from './router'
import { isArriving } from './suspense'
import { PageRouteSymbol } from '#app/components/injections'
import { useRoute, useRouter } from '#app/composables/router'
import { useNuxtApp } from '#app/nuxt'

/**
 * In setup. Gives the content of a slot that waits the route that it arrives with, as it would have had without the wait.
 * A layout has that route only until `<NuxtLayout>` renders a second time: see `isRenderingNewLayout` in nuxt/nuxt.
 */
export function provideArrivingRoute(slot: Instance): void {
  // A page provides its own route.
  if (viewsAround(slot).length) return
  const { currentRoute } = useRouter()
  provide(PageRouteSymbol, new Proxy(useRoute(), {
    get: (route, key) => Reflect.get(key in currentRoute.value && isArriving(slot) ? currentRoute.value : route, key),
  }))
}

/** The path of the page that has finished last. */
export function shownPath(): string {
  return useNuxtApp()._route.path
}

type Sync = () => void

/** Nuxt moves the app's route a tick after the page resolves. For a held page that would be after the slots' `onMounted` hooks. */
export function syncRouteOnArrival(suspense: SuspenseBoundary): void {
  const { _route: route, hooks } = useNuxtApp() as unknown as { _route: { sync?: Sync }, hooks: { _hooks: Record<string, Sync[]> } }
  // Nuxt 3.15 has that function only among the listeners of a hook, where it comes before the app's.
  const sync = route.sync ?? hooks._hooks['page:finish']?.find(listener => String(listener).includes('currentRoute'))
  suspense.effects.unshift(() => sync?.())
}

const RESTORE = '~restoreDeferredRoute'

/** True while a prerendered page hydrates without the query or the hash that it was opened with. */
export function isRouteDeferred(): boolean {
  return Boolean(useNuxtApp()[RESTORE])
}

/** Sets what `<NuxtPage>` calls when such a page has resolved, and returns what it was. Nuxt's own does nothing while none is set. */
export function swapRestoring(next?: () => void): (() => void) | undefined {
  const nuxtApp = useNuxtApp()
  const last = nuxtApp[RESTORE]
  nuxtApp[RESTORE] = next
  return last
}
