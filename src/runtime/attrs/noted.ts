// The element hydrates at once, because the page is inside. Its attributes are not known until that page has set its state.
import { shallowRef, triggerRef } from 'vue'
import type { VNode } from 'vue'
import { afterGate, joinGate } from '../gate/browser'
import { copyForHydration, hasAttributes, keepConfirmed, propsBeforePatch } from '../internals/attributes/props'
import type { Instance } from '../internals/component/instance'
import { onceMounted } from '../internals/hydration/mounted'
import { appOf } from '../internals/nuxt/app'
import { isArriving } from '../internals/component/suspense'
import { takeNote } from './payload'

/** In setup. Returns a function that gives the element the attributes of the server's HTML, from its hydration until the gate opens. */
export function useNotedAttributes(instance: Instance, node: Partial<HTMLElement>): (element: VNode) => VNode {
  const served = takeNote(instance)
  // Vue checks and writes what it hydrates with. The note may be a neighbour's, so that is only what the element has too.
  const confirmed = keepConfirmed(served, node)
  const corrections = shallowRef()
  let overruled: VNode | undefined

  function release(): void {
    if (!overruled) return
    instance.subTree.props = propsBeforePatch(overruled, served)
    // With nothing to correct this was an ordinary hydration, in which nothing renders twice.
    const isStale = !hasAttributes(overruled, served)
    overruled = undefined
    if (isStale) triggerRef(corrections)
  }
  onceMounted(instance, release)
  if (isArriving(instance)) void Promise.resolve(afterGate(joinGate(appOf(instance), instance), instance, undefined)).then(release)

  return (element) => {
    if (instance.isMounted && !overruled) return element
    void corrections.value
    overruled = element
    return copyForHydration(element, confirmed)
  }
}
