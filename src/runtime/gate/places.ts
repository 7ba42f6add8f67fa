import { findAncestor } from '../internals/instance'
import type { Instance } from '../internals/instance'
import { countPages } from '../internals/nuxt'
import type { NuxtApp } from '#app/nuxt'

/** False inside a parent route or a named view: the deepest page may still set state. */
export function mayOpen(nuxtApp: NuxtApp, instance: Instance | null): boolean {
  let depth = 0
  for (; instance; instance = instance.parent) {
    if (instance.type.name === 'RouterView') {
      if (instance.props.name !== 'default') return false
      depth++
    }
  }
  return !depth || depth === countPages(nuxtApp)
}

export function isWrapped(instance: Instance): boolean {
  return !!findAncestor(instance, ({ type }) => type.name === 'NuxtPageDependency')
}
