import Wrapper from '../components/nuxt-page-dependency.client'
import { followCutOffRoots } from '../settle/browser'
import { defineNuxtPlugin, useNuxtApp } from '#app/nuxt'
import { hasVapor } from '#build/page-dependencies.mjs'

export default defineNuxtPlugin((nuxtApp) => {
  // Nuxt's `global: true` would make the wrapper a lazy chunk, and so an extra request.
  nuxtApp.vueApp.component('NuxtPageDependency', Wrapper)
  if (hasVapor) followCutOffRoots(useNuxtApp())
})
