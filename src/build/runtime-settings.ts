import { addTemplate } from '@nuxt/kit'
import type { Nuxt } from '@nuxt/schema'
import type { ModuleOptions } from '../options'

/** Writes `#build/page-dependencies.mjs`, through which the runtime learns how the app is built. */
export function addSettings(nuxt: Nuxt, { timeout }: ModuleOptions): void {
  addTemplate({
    filename: 'page-dependencies.mjs',
    getContents() {
      // Read late: Nuxt turns this off again where Vue is too old.
      const hasVapor = 'vapor' in nuxt.options.vue && Boolean(nuxt.options.vue.vapor)
      return [
        `export const timeout = ${timeout}`,
        `export const rootDir = ${JSON.stringify(nuxt.options.dev ? nuxt.options.rootDir : '')}`,
        `export const hasVapor = ${hasVapor}`,
        // getCurrentInstance() hides a Vapor instance, and only Vue 3.6 has this export, for the browser.
        hasVapor ? 'import * as vue from "vue"' : '',
        `export const findVaporInstance = () => ${hasVapor ? 'import.meta.client && vue.currentInstance' : 'null'}`,
      ].join('\n')
    },
  })
}
