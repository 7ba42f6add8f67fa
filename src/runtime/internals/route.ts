// The routes that Nuxt keeps apart from the router's, in the browser.
import { provide } from 'vue'
import type { SuspenseBoundary } from 'vue'
import type { RouteLocationNormalizedLoaded } from 'vue-router'
import { createSignal } from '../signal'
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

/** Equal for two routes if Nuxt keeps the page between them. */
export function pageKeyOf(route: RouteLocationNormalizedLoaded): unknown {
  const { key = route.path } = route.meta
  return typeof key === 'function' ? key(route) : key
}

/** The route of the page that has finished last. */
export function shownRoute(): RouteLocationNormalizedLoaded {
  return useNuxtApp()._route
}

type Listener = () => unknown

/** Hookable's own list. */
function pageFinishListeners(): Listener[] {
  const { _hooks: listeners } = useNuxtApp().hooks as unknown as { _hooks: Record<string, Listener[]> }
  return listeners['page:finish'] ??= []
}

/** Nuxt moves the app's route a tick after the page resolves. For a held page that would be after the slots' `onMounted` hooks. */
export function syncRouteOnArrival(suspense: SuspenseBoundary): void {
  const route: object & { sync?: Listener } = shownRoute()
  // Nuxt 3.15 has that function only among the listeners, where it comes before the app's.
  const sync = route.sync ?? pageFinishListeners().find(listener => String(listener).includes('currentRoute'))
  suspense.effects.unshift(() => sync?.())
}

/** Makes the listeners of `page:finish` wait until the returned function is called. A page with no `await` cannot be held. */
export function delayPageFinish(): () => void {
  const [released, release] = createSignal()
  const wait: Listener = () => released
  pageFinishListeners().unshift(wait)
  return () => {
    useNuxtApp().hooks.removeHook('page:finish', wait as () => Promise<void>)
    release()
  }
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
