import { defineComponent } from 'vue'
import { postponeSlot, renderAfterGate } from '../gate/render'
import { checkWrapper, wrapperOptions } from '../gate/wrapper'
import type { Item } from '../internals/buffers/buffer'
import { openIdScope } from '../internals/component/instance'
import type { Instance } from '../internals/component/instance'
import { appOf } from '../internals/nuxt/app'
import { defineServerComponent, renderSlotToBuffer } from '../internals/buffers/render'
import { markDialogs } from '../internals/buffers/teleports'
import { renderingOf } from '../settle/server'

const typed = defineComponent(wrapperOptions)

/** Renders its slot once the page has set its state. */
export default defineServerComponent<typeof typed>(typed, renderWrapper)

/** Not async setup, which would delay a wrapper even when its gate is open. */
function renderWrapper(wrapper: Instance): Item {
  if (import.meta.dev) checkWrapper(wrapper)
  renderingOf(appOf(wrapper)).hasLateSlot = true
  // In the browser the wrapper has async setup, which opens a scope.
  const idScope = openIdScope(wrapper)
  markDialogs(wrapper)
  const resumeSlot = postponeSlot(wrapper)

  return renderAfterGate(wrapper, (parent) => {
    // A slot that renders a second time takes the same ids.
    openIdScope(parent, idScope)
    resumeSlot()
    return renderSlotToBuffer(parent)
  })
}
