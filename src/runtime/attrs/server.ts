// Only the server may import this file.
import { cloneVNode } from 'vue'
import type { VNode } from 'vue'
import { renderAfterGate } from '../gate/render'
import { withoutScopedStyles } from '../internals/attributes/props'
import { bufferOf, createBuffer } from '../internals/buffers/buffer'
import type { Buffer, Item } from '../internals/buffers/buffer'
import { parseOpeningTag, reuseOpeningTag, splitElement } from '../internals/attributes/element-html'
import type { Instance } from '../internals/component/instance'
import { OPENING_TAG, attributesForNote, renderOpeningTag } from '../internals/attributes/opening-tag'
import { isEmptyFragment, peekAtFirstItem, peekAtSlot, pushSlot, renderLate, renderSlotToBuffer } from '../internals/buffers/render'
import { isBlank } from '../internals/component/slot'
import { findElement, overrule, warnOfChange, warnOfNoElement, warnUnlessBlank, withAttrs } from './element'
import { watchFirstRun } from './first-run'
import { reserveNote } from './payload'

/** Renders what is in the element at once, and its opening tag when the gate opens. */
export function renderAttrs(instance: Instance, scopeIds?: Record<string, unknown>): Item {
  const writeNote = reserveNote(instance)
  const firstRun = import.meta.dev ? watchFirstRun(instance) : undefined
  const children = peekAtSlot(instance)
  const first = children && findElement(children)

  function renderTagLater(early: VNode): Item {
    function renderTag(): string {
      const second = readAgain(instance, first)
      if (import.meta.dev) warnOfChange(instance, early, second)
      if (first && second?.children) firstRun?.compare(first, second)
      const element = overrule(early, second)
      writeNote(attributesForNote(withAttrs(element, withoutScopedStyles(instance.attrs))))
      const attrs = { ...instance.attrs, ...scopeIds }
      return reuseOpeningTag(element, attrs) ?? renderOpeningTag(cloneVNode(element, attrs))
    }
    return renderAfterGate(instance, () => [renderLate(instance, renderTag) ?? `<${early.type as string}>`])
  }
  if (first) return bufferOf(renderTagLater(first), renderRest(instance, children, first, firstRun?.end))

  if (import.meta.dev && children) warnUnlessBlank(instance, children)
  if (children?.every(isBlank)) firstRun?.abandon()
  const slot = renderSlotToBuffer(instance)
  // A warning to wrap what the slot has read would lead elsewhere.
  firstRun?.end()
  if (children) return slot

  // A listener has kept the slot from giving vnodes, so its HTML must tell.
  const split = splitElement(slot)
  if (split) return bufferOf(renderTagLater(split.element), split.rest)
  // A slot that fails as HTML too has had its error, and is left empty.
  if (import.meta.dev && !isEmptyFragment(slot)) warnOfNoElement(instance)
  return slot
}

/** The element as the slot gives it now. A tag does not tell which branch of a `v-if` it is from, so that is taken to be the same. */
function readAgain(instance: Instance, first?: VNode): VNode | undefined {
  const children = first && peekAtSlot(instance)
  if (children) return findElement(children)
  const element = parseOpeningTag(peekAtFirstItem(instance))
  return element && Object.assign(element, { key: first?.key ?? null })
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
