import { defineComponent, h, renderSlot } from 'vue'
import type { DefineSetupFnComponent, VNode } from 'vue'
import { requestIdScope, useInstance } from '../internals/instance'
import { tagOf } from '../outlets/markup'
import { useOutlet } from '../outlets/browser'
import { outletOptions } from '../outlets/options'
import type { OutletProps } from '../outlets/types'

/** Shows what the page on screen sends to `name`, or else its slot. */
const NuxtPageOutlet: DefineSetupFnComponent<OutletProps> = defineComponent((props: OutletProps, { slots }) => {
  const instance = useInstance()
  // The server opens a scope too.
  requestIdScope(instance)
  const { content, place } = useOutlet(instance, () => props.name)
  const beforePatch = (vnode: VNode, old?: VNode): void => place((old ?? vnode).el as Element)

  return () => {
    const fallback = content.value ? undefined : renderSlot(slots, 'default')
    if (fallback?.children?.length === 0) return null
    return h(tagOf(props.as), { onVnodeBeforeMount: beforePatch, onVnodeBeforeUpdate: beforePatch }, fallback)
  }
}, outletOptions)

export default NuxtPageOutlet
