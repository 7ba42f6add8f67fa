import { hasInjectionContext } from 'vue'
import { findInstance } from '../internals/instance'
import { enter, inherit } from './component'
import type { Context, Entrance } from './types'
import { tryUseNuxtApp } from '#app/nuxt'

export function captureInBrowser(outer?: Context, entrance?: Entrance): Context {
  if (outer && (entrance === 'called' || entrance === 'chained')) return outer

  const instance = findInstance()
  const nuxtApp = tryUseNuxtApp() ?? undefined
  if (nuxtApp && instance) return enter(nuxtApp, instance)
  const inherited = outer && inherit(outer)
  return inherited?.instance ? inherited : { nuxtApp, isOutside: hasInjectionContext() }
}
