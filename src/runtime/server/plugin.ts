import { APP_KEY } from '../context'
import Wrapper from '../wrapper'
import { keepRootBuffer, renderWrapper } from './settle'
import { defineNuxtPlugin } from '#app/nuxt'

// Set here, so that the browser never imports Vue's server renderer.
Wrapper.ssrRender = renderWrapper

export default defineNuxtPlugin({
  name: 'nuxt-page-dependencies',
  enforce: 'pre',
  setup(nuxtApp) {
    nuxtApp.vueApp.component('NuxtPageDependency', Wrapper).provide(APP_KEY, nuxtApp)
    keepRootBuffer(nuxtApp.vueApp)
  },
})
