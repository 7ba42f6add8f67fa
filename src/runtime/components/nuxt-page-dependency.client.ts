import { defineComponent } from 'vue'
import type { VNode } from 'vue'
import { afterGate, joinGate } from '../gate/browser'
import { wrapperOptions } from '../gate/wrapper-options'
import { requestIdScope, useInstance } from '../internals/instance'
import { toChildren } from '../internals/slot'
import { isArriving } from '../internals/suspense'
import { useNuxtApp } from '#app/nuxt'

/** Renders its slot once the page has set its state. */
export default defineComponent({
  ...wrapperOptions,
  setup(props, { slots }) {
    const instance = useInstance()
    const nuxtApp = useNuxtApp()
    const render = (): VNode[] => toChildren(slots.default?.())
    // The server opens a scope too, whether or not the wrapper waits.
    requestIdScope(instance)

    if (!isArriving(instance) || (nuxtApp.isHydrating && props.hydrate === 'immediate')) return render
    return afterGate(joinGate(nuxtApp, instance), instance, render)
  },
})
