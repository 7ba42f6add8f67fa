import { isInOwnScope } from '../internals/instance'
import type { Instance } from '../internals/instance'
import { appOf } from '../internals/nuxt'
import { isInDeepestPage } from '../internals/router'
import { isArriving } from '../internals/suspense'
import type { Context } from './types'

/** The context of a function that is entered while `instance` is current. */
export function enter(instance: Instance): Context {
  return { nuxtApp: appOf(instance), instance, isShared: !isInOwnScope(instance) }
}

/** The context of an inner function that is entered with no component, as after an `await`. Nothing if it has no owner. */
export function inherit(outer: Context): Context | undefined {
  const { instance } = outer
  // Anyone may call a store's action. Its creator stands in only where that makes it the state of the page that is loading.
  if (instance && (!outer.isShared || ((import.meta.server || isArriving(instance)) && isInDeepestPage(instance)))) return outer
}
