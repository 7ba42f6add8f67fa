import { defineComponent } from 'vue'
import { renderAfterGate } from '../gate/server'
import { wrapperOptions } from '../gate/wrapper-options'
import type { Push } from '../internals/buffer'
import { openIdScope } from '../internals/instance'
import type { Instance } from '../internals/instance'
import { appOf } from '../internals/nuxt'
import { renderSlot } from '../internals/render'

/** Renders its slot once the page has set its state. */
export default defineComponent({
  ...wrapperOptions,
  ssrRender(_: unknown, push: Push, instance: Instance): void {
    // In the browser the wrapper has async setup, which opens a scope.
    openIdScope(instance)
    push(renderAfterGate(appOf(instance), () => renderSlot(instance)))
  },
})
