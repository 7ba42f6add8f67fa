import { defineComponent } from 'vue'
import { renderWrapper } from '../gate/render'
import { wrapperOptions } from '../gate/wrapper-options'
import type { Push } from '../internals/buffer'
import type { Instance } from '../internals/instance'

/** Renders its slot once the page has set its state. */
export default defineComponent({
  ...wrapperOptions,
  ssrRender: (_: unknown, push: Push, instance: Instance): void => push(renderWrapper(instance)),
})
