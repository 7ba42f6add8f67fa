// Only the server may import this file.
import { cloneVNode } from 'vue'
import type { VNode } from 'vue'
import { mistakes } from '../diagnostics/catalogue'
import { renderAfterGate } from '../gate/render'
import { withoutScopedStyles } from '../internals/attributes'
import { bufferOf, createBuffer } from '../internals/buffer'
import type { Buffer, Item } from '../internals/buffer'
import { describeTag } from '../internals/describe'
import type { Instance } from '../internals/instance'
import { OPENING_TAG, readServedAttributes, renderOpeningTag } from '../internals/opening-tag'
import { peekAtSlot, pushSlot, renderLate, renderSlot } from '../internals/render'
import { isBlank } from '../internals/slot'
import { findElement, overrule, warnOfChange, warnUnlessBlank, withAttrs } from './element'
import { watchFirstRun } from './first-run'
import { reserveNote } from './payload'

/** Renders what is in the element at once, and its opening tag when the gate opens. */
export function renderAttrs(instance: Instance, scopeIds?: Record<string, unknown>): Item {
  const writeNote = reserveNote(instance)
  const firstRun = import.meta.dev ? watchFirstRun(instance) : undefined
  const children = readSlot(instance)
  const first = children && findElement(children)
  if (!first) {
    if (import.meta.dev && children) warnUnlessBlank(instance, children)
    if (children?.every(isBlank)) firstRun?.abandon()
    const slot = renderSlot(instance)
    // Any other slot has had its warning, and one to wrap what it reads would lead elsewhere.
    firstRun?.end()
    return slot
  }

  const renderTag = (): string => {
    const second = findElement(readSlot(instance) ?? [first])
    if (import.meta.dev) warnOfChange(instance, first, second)
    firstRun?.compare(first, second)
    const element = overrule(first, second)
    writeNote(readServedAttributes(withAttrs(element, withoutScopedStyles(instance.attrs))))
    return renderOpeningTag(cloneVNode(element, { ...instance.attrs, ...scopeIds }))
  }
  const openingTag = renderAfterGate(instance, () => [renderLate(instance, renderTag) ?? `<${first.type as string}>`])
  return bufferOf(openingTag, renderRest(instance, children, first, firstRun?.end))
}

/** Nothing if the slot throws. An error that a plain slot would have too comes again when the slot renders. */
function readSlot(instance: Instance): VNode[] | undefined {
  const { children, error } = peekAtSlot(instance)
  if (import.meta.dev && !children) mistakes.NPD_ATTRS_SLOT_THREW({ tag: describeTag(instance), error })
  return children
}

/** All of the element after its opening tag. `onTag` runs once that tag has rendered. */
function renderRest(instance: Instance, children: VNode[], element: VNode, onTag?: () => void): Buffer {
  // The slot itself gives the HTML that a plain slot would. Its vnodes lack some of that, such as the `selected` of a `v-model`.
  const buffer = createBuffer(push => pushSlot(instance, {}, (item) => {
    onTag?.()
    push(item)
  }))

  // In development the template's comments stand around the element, and the browser renders only the element.
  const lengthOf = (notes: VNode[]): number => notes.map(note => `<!--${note.children as string}-->`).join('').length
  const index = children.indexOf(element)
  const end = buffer.pop() as string
  buffer.push(end.slice(0, end.length - lengthOf(children.slice(index + 1))))
  buffer[0] = (buffer[0] as string).slice(lengthOf(children.slice(0, index))).replace(OPENING_TAG, '')
  return buffer
}
