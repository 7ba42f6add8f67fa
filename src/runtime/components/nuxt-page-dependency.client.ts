import { defineComponent } from 'vue'
import type { VNode } from 'vue'
import { afterGate, joinGate, measureWrapper } from '../gate/browser'
import { prepareLateSlot } from '../gate/late-slot'
import { surviveRouteChange } from '../gate/route-change'
import { renderInOwnSuspense } from '../gate/vapor'
import { checkWrapper, wrapperOptions } from '../gate/wrapper'
import { requestIdScope, useInstance } from '../internals/component/instance'
import { renderDefaultSlot } from '../internals/component/slot'
import { isArriving } from '../internals/component/suspense'
import { useNuxtApp } from '#app/nuxt'
import { hasVapor } from '#build/page-dependencies.mjs'

/** Renders its slot once the page has set its state. */
export default defineComponent({
  ...wrapperOptions,
  setup(props, { slots }) {
    const instance = useInstance()
    const inOwnSuspense = hasVapor && renderInOwnSuspense(instance)
    if (inOwnSuspense) return inOwnSuspense

    if (import.meta.dev) checkWrapper(instance)
    // The server opens a scope too, whether or not the wrapper waits.
    requestIdScope(instance)

    const nuxtApp = useNuxtApp()
    const render = (): VNode => renderDefaultSlot(slots)
    const hydratesAtOnce = nuxtApp.isHydrating && props.hydrate === 'immediate'
    if (hydratesAtOnce || !isArriving(instance)) return render

    const gate = joinGate(nuxtApp, instance)
    if (gate.isOpen) return surviveRouteChange(instance, render)
    if (import.meta.dev) void measureWrapper(gate, instance)
    return afterGate(gate, instance, prepareLateSlot(instance, render))
  },
})
