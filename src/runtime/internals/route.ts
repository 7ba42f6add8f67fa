/*
 * What `useRoute()` gives in a layout. It is the next route only until `<NuxtLayout>` renders a second time. After that it is
 * the last one, until the page finishes: see `isRenderingNewLayout` in nuxt/nuxt, app/components/nuxt-layout.ts.
 */
import { provide } from 'vue'
import type { Instance } from './instance'
import { viewsAround } from './router'
import { isArriving } from './suspense'
import { PageRouteSymbol } from '#app/components/injections'
import { useRoute, useRouter } from '#app/composables/router'

/** In setup. Gives the content of a slot that waits the route that it arrives with, as it would have had without the wait. */
export function provideArrivingRoute(slot: Instance): void {
  // A page provides its own route.
  if (viewsAround(slot).length) return
  const { currentRoute } = useRouter()
  provide(PageRouteSymbol, new Proxy(useRoute(), {
    get: (route, key) => Reflect.get(key in currentRoute.value && isArriving(slot) ? currentRoute.value : route, key),
  }))
}
