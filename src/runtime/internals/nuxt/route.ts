// The routes that Nuxt keeps apart from the router's, in the browser.
import { provide } from 'vue'
import type { RouteLocationNormalizedLoaded } from 'vue-router'
import { createSignal } from '../../signal'
import type { Instance } from '../component/instance'
import { viewsAround } from './router'
import { isArriving } from '../component/suspense'
import { PageRouteSymbol } from '#app/components/injections'
import { useRoute, useRouter } from '#app/composables/router'
import { useNuxtApp } from '#app/nuxt'
import { syncsRouteInListener } from '#build/page-dependencies.mjs'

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

/** The router's path. A host may add a trailing slash to that of a prerendered page, which makes no other path. */
export function currentPath(): string {
  return useRouter().currentRoute.value.path.replace(/\/$/, '')
}

/** Runs `listener` in each `push` and `replace`, until the returned function is called. A guard would come after the middleware. */
export function onNavigationStart(listener: (outcome: Promise<unknown>) => void): () => void {
  const router = useRouter()
  for (const name of ['push', 'replace'] as const) {
    const navigate = router[name]
    router[name] = (to) => {
      const outcome = navigate.call(router, to)
      listener(outcome)
      return outcome
    }
  }
  // Putting the router's own back would remove what others have wrapped around ours since.
  return () => void (listener = () => {})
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

/** The whole of Nuxt's own listener, without white space. One of the app's may come before it, and may read the route too. */
const SYNC_SOURCE = /^\(\)=>\{[\w$]+\.value=[\w$]+\.currentRoute\.value;?\}$/

/** Moves the app's route to the router's, as Nuxt does a tick after a page has resolved. */
export function syncRoute(): void {
  const isSync = (listener: Listener): boolean => SYNC_SOURCE.test(String(listener).replace(/\s/g, ''))
  if (syncsRouteInListener) pageFinishListeners().find(isSync)?.()
  else (shownRoute() as { sync?: Listener }).sync?.()
}

/** Makes the listeners of `page:finish` wait until the returned function is called. A page with no `await` cannot be held. */
export function blockFinishListeners(): () => void {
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

/** Sets what `<NuxtPage>` calls when such a page has resolved, and returns what it was. */
export function swapRestoring(next?: () => void): (() => void) | undefined {
  const nuxtApp = useNuxtApp()
  const last = nuxtApp[RESTORE]
  nuxtApp[RESTORE] = next
  return last
}
