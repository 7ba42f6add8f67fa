import { hasInjectionContext } from 'vue'
import { findInstance } from '../internals/instance'
import { enter, inherit } from './component'
import type { Context } from './types'
import { useNuxtApp } from '#app/nuxt'

export function captureInBrowser(outer?: Context): Context {
  const instance = findInstance()
  return instance ? enter(instance) : (outer && inherit(outer)) ?? (hasInjectionContext() ? { nuxtApp: useNuxtApp() } : {})
}
