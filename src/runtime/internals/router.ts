// Each page is inside a component named `RouterView`. Nothing here imports vue-router, so an app without pages does not bundle it.
import type { Router } from 'vue-router'
import type { Instance } from './instance'
import type { NuxtApp } from '#app/nuxt'

export function isRouterView(instance: Instance): boolean {
  return instance.type.name === 'RouterView'
}

/** How many pages the instance is in: 0 in a layout, and NaN in a named view. */
export function pageDepth(instance: Instance | null): number {
  if (!instance) return 0
  return pageDepth(instance.parent) + (!isRouterView(instance) ? 0 : instance.props.name === 'default' ? 1 : Number.NaN)
}

export function isInDeepestPage(nuxtApp: NuxtApp, instance: Instance): boolean {
  const depth = pageDepth(instance)
  return depth > 0 && depth === (nuxtApp.$router as unknown as Router).currentRoute.value.matched.filter(record => record.components).length
}
