import { getCurrentInstance } from 'vue'
import { isWrapped } from '../gate/places'
import { onNuxtPageSetup } from '../internals/nuxt'
import { defineNuxtPlugin, useNuxtApp } from '#app/nuxt'

/** Development only. */
export default defineNuxtPlugin(() => onNuxtPageSetup(useNuxtApp(), () => {
  const instance = getCurrentInstance()
  if (instance?.type.name === 'NuxtPage' && !instance.props.name && isWrapped(instance)) {
    console.warn('[nuxt-page-dependencies] <NuxtPageDependency> contains the page. That is a circle: the wrapper waits for a page that cannot start until the wrapper renders, so it renders without the page\'s state. Move <slot /> or <NuxtPage /> out of the wrapper.')
  }
}))
