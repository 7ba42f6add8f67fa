import { shallowRef, Suspense } from 'vue'
import type { SetupContext, VNode } from 'vue'
import { abandonHydration } from '../gate/route-change'
import { hydrationNodeOf, unwrapAppearing } from '../internals/hydration/served-nodes'
import type { Instance } from '../internals/component/instance'
import { onceMounted } from '../internals/hydration/mounted'
import { renderDefaultSlot, replaceIfHintsDiffer, takeHints } from '../internals/component/slot'
import type { Render } from '../internals/component/slot'
import { findElement, findRoot, identify, overrule, warnOfChange, warnUnlessBlank, withAttrs, withTag } from './element'
import { useNotedAttributes } from './noted'

/** Returns the render function. */
export function useAttrsElement(instance: Instance, { slots, attrs }: SetupContext): Render {
  const node = hydrationNodeOf(instance)
  const served = node && unwrapAppearing(node) as Partial<HTMLElement>
  const servedTag = served?.localName
  const keepAttributes = served && useNotedAttributes(instance, served)
  const keepElement = useFirstElement(instance)
  const renders = shallowRef(0)

  return () => {
    void renders.value
    const slot = renderDefaultSlot(slots)
    const found = findElement(slot.children as unknown[])
    if (import.meta.dev && !found && !instance.isMounted) warnUnlessBlank(instance, slot.children as unknown[])

    // Where the server had only the slot's HTML to go by, it has taken a `<Suspense>` for the element inside.
    const root = findRoot(slot.children as unknown[])
    if (servedTag && root?.type === Suspense) return root

    // The payload has the state of the server's second run. With that, a `v-if` may decide otherwise than in its first.
    const isHydrating = node && !instance.isMounted
    if (isHydrating && Boolean(found) !== Boolean(servedTag)) return abandonHydration(instance, node, renders)

    const kept = keepElement(found && takeHints(found, slot, instance), isHydrating ? servedTag : undefined)
    if (!kept) return slot
    const element = withAttrs(kept, attrs)
    return keepAttributes ? keepAttributes(element) : element
  }
}

/**
 * Another element would mount the page anew, and take away the state that asked for it. So what the arriving page makes
 * of the element is overruled, for as long as it asks for the same. Any later change is Vue's, as in a plain slot.
 */
function useFirstElement(instance: Instance): (element?: VNode, servedTag?: string) => VNode | undefined {
  let shown: VNode | undefined
  let askedByPage: string | undefined
  let hasArrived = false
  onceMounted(instance, () => {
    hasArrived = true
  })

  return (element, servedTag) => {
    if (element && servedTag) shown = withTag(element, servedTag)
    const asked = identify(element)
    if (import.meta.dev && shown && !hasArrived && asked !== askedByPage) warnOfChange(instance, shown, element)

    if (!hasArrived) askedByPage = asked
    else if (asked !== askedByPage) askedByPage = undefined
    shown = shown && askedByPage ? overrule(shown, element) : element
    if (shown && hasArrived) replaceIfHintsDiffer(instance.subTree, shown)
    return shown
  }
}
