import { Comment, Fragment, h, renderSlot } from 'vue'
import type { SetupContext, VNode } from 'vue'
import { requestIdScope, useInstance } from '../internals/instance'
import { toChildren } from '../internals/slot'
import { useOutlet } from '../outlets/browser/outlet'
import { watchOutlet } from '../outlets/browser/watch'
import { outletOptions, tagOf } from '../outlets/options'
import type { OutletComponent, OutletProps } from '../outlets/types'

function setup(props: OutletProps, { slots, attrs }: SetupContext): () => VNode | null {
  const instance = useInstance()
  // The server opens a scope too.
  requestIdScope(instance)
  const { isFilled, Content } = useOutlet(instance, props)
  if (import.meta.dev) watchOutlet(instance)

  function renderCustom(): VNode {
    const slot = slots.default?.({ Content: isFilled.value ? Content : undefined })
    // In this comment the server says whether it has filled the outlet.
    return h(Fragment, [h(Comment), h(Fragment, toChildren(slot))])
  }

  function renderPlain(): VNode | null {
    const inside = isFilled.value ? h(Content) : renderSlot(slots, 'default')
    const isEmpty = inside.children?.length === 0
    if (isEmpty) return null
    return props.as === 'template' ? inside : h(tagOf(props.as), { ...attrs }, inside)
  }

  return () => props.custom ? renderCustom() : renderPlain()
}

/** Shows what the page on screen sends to `name`, or else its slot. */
const NuxtPageOutlet = { ...outletOptions, setup } as unknown as OutletComponent

export default NuxtPageOutlet
