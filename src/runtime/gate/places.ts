import type { Context } from '../context/types'
import { findAncestor } from '../internals/instance'
import type { Instance } from '../internals/instance'
import { isInDeepestPage, pageDepth } from '../internals/router'

/** False for an unknown caller, and inside a parent route or a named view: the deepest page may still set state. */
export function mayOpen({ instance, isAnonymous }: Context): boolean {
  return instance ? pageDepth(instance) === 0 || isInDeepestPage(instance) : !(import.meta.server && isAnonymous)
}

export function isWrapped(instance: Instance): boolean {
  return !!findAncestor(instance, ({ type }) => type.name === 'NuxtPageDependency')
}
