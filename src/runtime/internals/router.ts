// Each page is inside a component named `RouterView`. Nothing here imports vue-router, so an app without pages does not bundle it.
import type { Router } from 'vue-router'
import type { Instance } from './instance'
import { appOf } from './nuxt'

export function isRouterView(instance: Instance): boolean {
  return instance.type.name === 'RouterView'
}

/** How many pages the instance is in: 0 in a layout, and -1 in a named view. */
export function pageDepth(instance: Instance | null): number {
  let depth = 0
  for (; instance; instance = instance.parent) {
    if (!isRouterView(instance)) continue
    if (instance.props.name !== 'default') return -1
    depth++
  }
  return depth
}

export function isInDeepestPage(instance: Instance): boolean {
  const depth = pageDepth(instance)
  return depth > 0 && depth === (appOf(instance).$router as unknown as Router).currentRoute.value.matched.filter(record => record.components).length
}
