import { isInOwnScope } from '../internals/instance'
import type { Instance } from '../internals/instance'
import { isInDeepestPage } from '../internals/router'
import { isArriving } from '../internals/suspense'
import type { Context } from './types'
import type { NuxtApp } from '#app/nuxt'

/** The context of a function that is entered while `instance` is current. */
export function enter(nuxtApp: NuxtApp, instance: Instance): Context {
  return { nuxtApp, instance, isShared: !isInOwnScope(instance) }
}

/** The context of an inner function that is entered with no component, as after an `await`. */
export function inherit(outer: Context): Context {
  const { nuxtApp, instance, isShared } = outer
  // Anyone may call a store's action. Its creator stands in only where that makes it the state of the page that is loading.
  const isForPage = nuxtApp && instance && (!isShared || ((import.meta.server || isArriving(instance)) && isInDeepestPage(nuxtApp, instance)))
  return isForPage ? outer : { nuxtApp }
}
