import { addTemplate, hasNuxtCompatibility } from '@nuxt/kit'
import type { Nuxt } from '@nuxt/schema'

/** These keep the function that moves the app's route only among the listeners of `page:finish`. */
const SYNCS_ROUTE_IN_LISTENER = '<=3.20.1 || 4.0.0 - 4.2.1'

/** These give `<NuxtPage>` a new Suspense on a second link, even if the first has never resolved. */
const REPLACES_PENDING_SUSPENSE = '3.21.0 - 3.21.4 || 4.3.0 - 4.4.4'

/** Writes `#build/page-dependencies.mjs`, through which the runtime learns how the app is built. */
export function addSettings(nuxt: Nuxt, timeout?: number | false): void {
  addTemplate({
    filename: 'page-dependencies.mjs',
    async getContents() {
      // Read late: Nuxt turns this off again where Vue is too old.
      const hasVapor = 'vapor' in nuxt.options.vue && Boolean(nuxt.options.vue.vapor)
      return [
        `export const timeout = ${timeout}`,
        `export const rootDir = ${JSON.stringify(nuxt.options.dev ? nuxt.options.rootDir : '')}`,
        `export const syncsRouteInListener = ${await hasNuxtCompatibility({ nuxt: SYNCS_ROUTE_IN_LISTENER }, nuxt)}`,
        `export const replacesPendingSuspense = ${await hasNuxtCompatibility({ nuxt: REPLACES_PENDING_SUSPENSE }, nuxt)}`,
        `export const hasVapor = ${hasVapor}`,
        // getCurrentInstance() hides a Vapor instance, and only Vue 3.6 has this export, for the browser.
        hasVapor ? 'import * as vue from "vue"' : '',
        `export const findVaporInstance = () => ${hasVapor ? 'import.meta.client && vue.currentInstance' : 'null'}`,
      ].join('\n')
    },
  })
}
