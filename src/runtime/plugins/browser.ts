import Wrapper from '../components/nuxt-page-dependency.client'
import { defineNuxtPlugin } from '#app/nuxt'

// Nuxt's `global: true` would make the wrapper a lazy chunk, and so an extra request.
export default defineNuxtPlugin((nuxtApp) => {
  nuxtApp.vueApp.component('NuxtPageDependency', Wrapper)
})
