// What the wrapper's two sides have in common.
import type { PropType, SlotsType, VNode } from 'vue'
import { mistakes } from '../diagnostics/catalogue'
import { describeTag, listOwnAttributes } from '../internals/component/describe'
import type { Instance } from '../internals/component/instance'

export const wrapperOptions = {
  name: 'NuxtPageDependency',
  inheritAttrs: false,
  props: {
    /**
     * `"immediate"` hydrates from the payload without waiting for the page.
     * @default "after-page"
     */
    hydrate: String as PropType<'after-page' | 'immediate'>,
  },
  ...import.meta.dev && { slots: Object as SlotsType<{ default?: (props?: object) => VNode[] }> },
}

/** Development only. */
export function checkWrapper(wrapper: Instance): void {
  const { hydrate = 'after-page' } = wrapper.props
  if (hydrate !== 'after-page' && hydrate !== 'immediate') mistakes.NPD_BAD_HYDRATE({ tag: describeTag(wrapper), value: hydrate })
  const ignored = listOwnAttributes(wrapper)
  if (ignored.length) mistakes.NPD_WRAPPER_ATTRIBUTES({ tag: describeTag(wrapper), ignored })
}
