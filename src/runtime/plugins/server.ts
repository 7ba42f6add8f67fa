import Wrapper from '../components/nuxt-page-dependency.server'
import { followRequest } from '../context/request'
import { followFetches } from '../internals/loads/fetches'
import { bindHead } from '../internals/head/request'
import { aroundRender } from '../internals/buffers/render'
import { renderingOf } from '../settle/server'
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

    const { runInRequest, runAsApp } = followRequest(nuxtApp)
    bindHead(nuxtApp, runAsApp)
    aroundRender(nuxtApp.vueApp, (render) => {
      const rootBuffer = runInRequest(render)
      renderingOf(nuxtApp).rootBuffer = rootBuffer
      return rootBuffer
    })
  },
})
