import type { Context } from '../context/types'
import { findAncestor } from '../internals/instance'
import type { Instance } from '../internals/instance'
import { isInDeepestPage, pageDepth } from '../internals/router'
import type { NuxtApp } from '#app/nuxt'

/** False for an unknown caller, and inside a parent route or a named view: the deepest page may still set state. */
export function mayOpen(nuxtApp: NuxtApp, { instance, isOutside }: Context): boolean | undefined {
  return instance ? pageDepth(instance) === 0 || isInDeepestPage(nuxtApp, instance) : isOutside
}

export function isWrapped(instance: Instance): boolean {
  return !!findAncestor(instance, ({ type }) => type.name === 'NuxtPageDependency')
}
