import { effect, shallowRef } from 'vue'
import type { App, ShallowRef } from 'vue'
import { perApp } from '../../app-state'
import type { Instance } from '../component/instance'
import { useNuxtApp } from '#app/nuxt'
import type { NuxtApp } from '#app/nuxt'

/** The browser has one app, and the Vue app that a component test mounts has no `$nuxt`. */
export function appOf(instance: Instance): NuxtApp {
  return import.meta.server ? (instance.appContext.app as App & { $nuxt: NuxtApp }).$nuxt : useNuxtApp()
}

/** Server only: true once the whole app has rendered, and only the head is left. It must first be asked for before then. */
export const hasRenderedOf = /* @__PURE__ */ perApp((nuxtApp): ShallowRef<boolean> => {
  const hasRendered = shallowRef(false)
  nuxtApp.hook('app:rendered', () => void (hasRendered.value = true))
  return hasRendered
})

/** Server only. Runs `listener` once Nuxt has an error to show in place of this render. */
export function onErrorPage({ payload, ssrContext }: NuxtApp, listener: () => void): void {
  // The error page itself renders with its error set.
  if (ssrContext?.error) return
  // Not `watch`, which does nothing in a setup on the server.
  effect(() => payload.error && listener())
}

/** The promise of each `callOnce` that is running. */
export function findRunningOnce(nuxtApp: NuxtApp): unknown[] {
  return Object.values(nuxtApp._once ?? {})
}

/** The path that is being rendered. */
export function pathOf(nuxtApp: NuxtApp): string {
  return import.meta.server ? nuxtApp._route.path : location.pathname
}

/** True for the component that Nuxt puts around one with a `hydrate-*` attribute, unless that asks for no delay. */
export function isLazilyHydrated({ type, props }: Instance): boolean {
  const isNuxtWrapper = Array.isArray(type.emits) && type.emits[0] === 'hydrated'
  return isNuxtWrapper && Object.entries(props).some(([name, value]) => delaysHydration(name, value))
}

function delaysHydration(prop: string, value: unknown): boolean {
  if (prop === 'hydrateWhen') return !value
  return prop.startsWith('hydrate') && value !== 0
}

/** True for what the server renders in place of a `.client` page. Nuxt 3.15 has none, and runs such a page after hydration. */
export function isServerPlaceholder(page?: object): boolean {
  return (page as { name?: string } | undefined)?.name === 'ServerPlaceholder'
}

/** Development only, where `<NuxtPage>` sets `_isNuxtPageUsed` in its setup. */
export function onNuxtPageSetup(nuxtApp: NuxtApp, listener: () => void): void {
  let isUsed: unknown
  Object.defineProperty(nuxtApp, '_isNuxtPageUsed', {
    configurable: true,
    get: () => isUsed,
    set(value) {
      isUsed = value
      listener()
    },
  })
}

interface NodeResponse {
  headersSent: boolean
  getHeader: (name: string) => unknown
  setHeader: (name: string, value: string) => void
}

/** h3 1 has `node`, and h3 2 has `res`. */
interface RequestEvent {
  node?: { res: NodeResponse }
  res: { headers: Headers }
}

/** Does nothing once the headers are sent, as when the response is streamed. */
export function appendHeader({ ssrContext }: NuxtApp, name: string, value: string): void {
  if (!ssrContext || ssrContext['~headersSent']) return
  const event = ssrContext.event as unknown as RequestEvent
  const response = event.node?.res
  if (!response) event.res.headers.append(name, value)
  else if (!response.headersSent) response.setHeader(name, [response.getHeader(name) ?? [], value].flat().join(', '))
}

/** `<NuxtPage>` and `<NuxtLayout>` call `deferHydration` in their setup. */
export function onDeferHydration(nuxtApp: NuxtApp, listener: () => void): void {
  const { deferHydration } = nuxtApp
  nuxtApp.deferHydration = () => {
    listener()
    return deferHydration()
  }
}
