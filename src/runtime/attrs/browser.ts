import { cloneVNode, onMounted, shallowRef } from 'vue'
import type { SetupContext, VNode } from 'vue'
import { afterGate, joinGate } from '../gate/browser'
import { abandonHydration } from '../gate/late'
import type { Render } from '../gate/late'
import { adoptAttributes, holdAttributes } from '../internals/held-attributes'
import { hydrationNodeOf, unwrapAppearing } from '../internals/hydration'
import type { Instance } from '../internals/instance'
import { renderDefaultSlot, takeHints } from '../internals/slot'
import { isArriving } from '../internals/suspense'
import { findElement, identify, overrule, warnOfChange, warnUnlessBlank, withTag } from './element'
import { useNuxtApp } from '#app/nuxt'

/** Returns the render function. It hydrates at once, because the page is inside, and keeps the server's attributes until the gate opens. */
export function useAttrs(instance: Instance, { slots, attrs }: SetupContext): Render {
  const node = hydrationNodeOf(instance)
  const root = node && unwrapAppearing(node)
  let served = root instanceof Element ? root as HTMLElement : undefined
  const keepElement = useFirstElement(instance, served?.localName)

  const renders = shallowRef(0)
  let heldProps: VNode['props']
  let hasRenderedAgain = false

  function release(): void {
    if (!served) return
    if (hasRenderedAgain) {
      adoptAttributes(instance.subTree, served)
      renders.value++
    }
    else {
      // Nothing has changed, so this was an ordinary hydration, and the children need no second render.
      instance.subTree.props = heldProps
    }
    served = undefined
  }
  onMounted(release)
  if (served && isArriving(instance)) {
    const gate = joinGate(useNuxtApp(), instance)
    void Promise.resolve(afterGate(gate, instance, undefined)).then(release)
  }

  return () => {
    void renders.value
    const slot = renderDefaultSlot(slots)
    const found = findElement(slot.children as unknown[])
    if (import.meta.dev && !found && !instance.isMounted) warnUnlessBlank(instance, slot.children as unknown[])

    // The payload has the state of the server's second run. With that, a `v-if` may decide otherwise than in its first.
    if (node && !instance.isMounted && Boolean(found) !== Boolean(served)) {
      served = undefined
      return abandonHydration(instance, node, renders)
    }

    const element = keepElement(found && takeHints(found, slot))
    if (!element) return slot
    const merged = cloneVNode(element, attrs, true)
    hasRenderedAgain = instance.isMounted
    if (served) heldProps = holdAttributes(merged, served)
    return merged
  }
}

/**
 * Another element would mount the page anew, and take away the state that asked for it. So what the arriving page makes
 * of the element is overruled, for as long as it asks for the same. Any later change is Vue's, as in a plain slot.
 */
function useFirstElement(instance: Instance, servedTag?: string): (element?: VNode) => VNode | undefined {
  let isPageArriving = Boolean(isArriving(instance))
  onMounted(() => {
    isPageArriving = false
  })
  let last: VNode | undefined
  let overruled: string | undefined

  return (element) => {
    const isHydrating = servedTag !== undefined && !instance.isMounted
    if (element && isHydrating) last = withTag(element, servedTag)

    const wanted = identify(element)
    const isOverruled = wanted !== identify(last) && (isPageArriving || isHydrating || wanted === overruled)
    if (!last || !isOverruled) {
      overruled = undefined
      return last = element
    }
    if (import.meta.dev && wanted !== overruled) warnOfChange(instance)
    overruled = wanted
    return last = overrule(last, element)
  }
}
