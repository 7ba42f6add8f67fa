// A page inside a slot that waits for the page. For development only: each use is behind `import.meta.dev`.
import { findAncestor } from '../internals/component/instance'
import type { Instance } from '../internals/component/instance'

export const isWrapper = ({ type }: Instance): boolean => type.name === 'NuxtPageDependency'
export const isOutlet = ({ type }: Instance): boolean => type.name === 'NuxtPageOutlet'

/** The nearest wrapper or outlet in whose slot the instance is. */
export function findWaiterAround(instance: Instance): Instance | undefined {
  return findAncestor(instance, ancestor => isWrapper(ancestor) || isOutlet(ancestor))
}

/** If `view` is a default `<NuxtPage>`: the wrapper or the outlet that waits for it, and holds it too. */
export function findCircle(view: Instance): Instance | undefined {
  const isDefaultView = view.type.name === 'NuxtPage' && !view.props.name
  return isDefaultView ? findWaiterAround(view) : undefined
}

/** The circle has its own warning, and what follows from it needs none. */
export function isInCircle(instance: Instance): boolean {
  return findAncestor(instance, ancestor => findCircle(ancestor) !== undefined) !== undefined
}
