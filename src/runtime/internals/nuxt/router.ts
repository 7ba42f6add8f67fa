// Each page is inside a component named `RouterView`. Only a type comes from vue-router, so an app without pages does not bundle it.
import type { Router } from 'vue-router'
import type { Instance } from '../component/instance'
import { appOf } from './app'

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
