import { stateOf } from '../app-state'
import Wrapper from '../components/nuxt-page-dependency.server'
import { followRequest } from '../context/request'
import { followFetches } from '../internals/fetches'
import { aroundRender } from '../internals/render'
import { defineNuxtPlugin } from '#app/nuxt'
import type { NuxtApp } from '#app/nuxt'

export default defineNuxtPlugin({
  name: 'nuxt-page-dependencies',
  // Before every plugin that could use a composable, those of Nuxt included.
  order: -45,
  setup(app) {
    const nuxtApp = app as NuxtApp
    nuxtApp.vueApp.component('NuxtPageDependency', Wrapper)
    followFetches(nuxtApp)

    const runInRequest = followRequest(nuxtApp)
    aroundRender(nuxtApp.vueApp, (render) => {
      const rootBuffer = runInRequest(render)
      stateOf(nuxtApp).rootBuffer = rootBuffer
      return rootBuffer
    })
  },
})
