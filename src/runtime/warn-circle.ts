import { getCurrentInstance } from 'vue'
import type { ComponentInternalInstance } from 'vue'
import Wrapper from './wrapper'
import { defineNuxtPlugin } from '#app/nuxt'

/** Development only. Relies on `<NuxtPage>` setting `nuxtApp._isNuxtPageUsed` in its setup. */
export default defineNuxtPlugin((nuxtApp) => {
  let used: unknown
  Object.defineProperty(nuxtApp, '_isNuxtPageUsed', {
    configurable: true,
    get: () => used,
    set(value) {
      used = value
      const instance = getCurrentInstance()
      if (instance?.type.name === 'NuxtPage' && !instance.props.name && isWrapped(instance)) {
        console.warn('[nuxt-page-dependencies] <NuxtPageDependency> contains the page. That is a circle: the wrapper waits for a page that cannot start until the wrapper renders, so it renders without the page\'s state. Move <slot /> or <NuxtPage /> out of the wrapper.')
      }
    },
  })
})

function isWrapped({ parent }: ComponentInternalInstance): boolean {
  return !!parent && (parent.type === Wrapper || isWrapped(parent))
}
