// Each page is inside a component named `RouterView`. Only a type comes from vue-router, so an app without pages does not bundle it.
import type { Router } from 'vue-router'
import type { Instance } from './instance'
import { appOf } from './nuxt'
import { useRouter } from '#app/composables/router'
import { useNuxtApp } from '#app/nuxt'

export function isRouterView(instance: Instance): boolean {
  return instance.type.name === 'RouterView'
}

/** The `<RouterView>`s around the instance: none in a layout, and one for each level of nested routes. */
export function viewsAround(instance: Instance): Instance[] {
  const views: Instance[] = []
  for (let ancestor = instance.parent; ancestor; ancestor = ancestor.parent) {
    if (isRouterView(ancestor)) views.push(ancestor)
  }
  return views
}

/** False outside any page, in a parent route, and in a named view. */
export function isInDeepestPage(instance: Instance): boolean {
  const views = viewsAround(instance)
  if (!views.length || views.some(view => view.props.name !== 'default')) return false
  const { matched } = (appOf(instance).$router as unknown as Router).currentRoute.value
  return views.length === matched.filter(record => record.components).length
}

/** Of vue-router's `NavigationFailureType`: a later navigation has taken this one's place. */
const CANCELLED = 8

/**
 * Follows the navigations that start from now on. Returns a function to call once, which runs `work` unless one of them succeeds:
 * at once, or else when the one that is under way has failed.
 */
export function followNavigations(onStart: () => void): (work: () => void) => void {
  const router = useRouter()
  let isUnderWay = false
  let due: (() => void) | undefined

  const stops = [
    // Nuxt calls this before the middleware. A guard of ours would come after it.
    useNuxtApp().hook('page:loading:start', () => {
      isUnderWay = true
      onStart()
    }),
    router.onError(onFailed),
    router.afterEach((_to, _from, failure) => {
      if (!failure) stop()
      else if (failure.type !== CANCELLED) onFailed()
    }),
  ]

  function stop(): void {
    for (const stopOne of stops.splice(0)) stopOne()
  }

  function onFailed(): void {
    isUnderWay = false
    runIfDue()
  }

  function runIfDue(): void {
    if (!due || isUnderWay || !stops.length) return
    stop()
    due()
  }

  return (work) => {
    due = work
    runIfDue()
  }
}
