// Only the server may import this file.
import { cloneVNode } from 'vue'
import type { VNode } from 'vue'
import { renderAfterGate } from '../gate/render'
import { bufferOf, createBuffer } from '../internals/buffer'
import type { Buffer, Item } from '../internals/buffer'
import type { Instance } from '../internals/instance'
import { catchingErrors, peekAtSlot, pushSlot, renderOpeningTag, renderSlot, renderVNode } from '../internals/render'
import { findElement, identify, overrule, warnOfChange, warnUnlessBlank } from './element'
import { watchFirstRun } from './first-run'

/** Renders what is in the element at once, and its opening tag when the gate opens. */
export function renderAttrs(instance: Instance, scopeIds?: Record<string, unknown>): Item {
  const firstRun = import.meta.dev ? watchFirstRun(instance) : undefined
  const children = peekAtSlot(instance)
  const first = findElement(children)
  if (!first) {
    firstRun?.abandon()
    if (import.meta.dev) warnUnlessBlank(instance, children)
    return renderSlot(instance)
  }

  const openingTag = renderAfterGate(instance, () => {
    const second = findElement(catchingErrors(instance, () => peekAtSlot(instance)) ?? [first])
    if (import.meta.dev && identify(second) !== identify(first)) warnOfChange(instance)
    firstRun?.compare(first, second)
    return [renderOpeningTag(cloneVNode(overrule(first, second), { ...instance.attrs, ...scopeIds }))]
  })

  const [start, ...rest] = renderElement(instance, first, children.length > 1, firstRun?.end)
  // An attribute's value has no ">": Vue escapes it.
  return bufferOf(openingTag, (start as string).replace(/^[^>]*>/, ''), ...rest)
}

/** `onTag` runs once the opening tag has rendered. */
function renderElement(instance: Instance, element: VNode, hasNotes: boolean, onTag?: () => void): Buffer {
  return createBuffer((push) => {
    function pushItem(item: Item): void {
      onTag?.()
      push(item)
    }
    // The slot itself gives the HTML that a plain slot would. Its vnodes lack some of that, such as the `selected` of a `v-model`.
    if (hasNotes) renderVNode(pushItem, element, instance)
    else pushSlot(instance, {}, pushItem)
  })
}
