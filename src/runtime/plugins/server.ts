import Wrapper from '../components/nuxt-page-dependency.server'
import { followFetches } from '../context/fetches'
import { followRequest } from '../context/request'
import { runInRequest } from '../context/storage'
import { wrapRoot } from '../internals/render'
import { keepRootBuffer } from '../settle/server'
import { defineNuxtPlugin } from '#app/nuxt'
import type { NuxtApp } from '#app/nuxt'

export default defineNuxtPlugin({
  name: 'nuxt-page-dependencies',
  // Before every plugin that could use a composable, those of Nuxt included.
  order: -45,
  setup(app) {
    const nuxtApp = app as NuxtApp
    nuxtApp.vueApp.component('NuxtPageDependency', Wrapper)
    followRequest(nuxtApp)
    followFetches(nuxtApp)
    wrapRoot(nuxtApp.vueApp, render => keepRootBuffer(nuxtApp, runInRequest(nuxtApp, render)))
  },
})
