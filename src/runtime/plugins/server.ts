import Wrapper from '../components/nuxt-page-dependency.server'
import { APP_KEY } from '../context'
import { wrapRoot } from '../internals/render'
import { keepRootBuffer } from '../settle/server'
import { defineNuxtPlugin } from '#app/nuxt'
import type { NuxtApp } from '#app/nuxt'

export default defineNuxtPlugin({
  name: 'nuxt-page-dependencies',
  enforce: 'pre',
  setup(nuxtApp) {
    nuxtApp.vueApp.component('NuxtPageDependency', Wrapper).provide(APP_KEY, nuxtApp)
    wrapRoot(nuxtApp.vueApp, render => keepRootBuffer(nuxtApp as NuxtApp, render()))
  },
})
