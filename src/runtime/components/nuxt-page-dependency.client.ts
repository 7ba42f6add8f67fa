import { defineComponent, h, Suspense } from 'vue'
import type { VNode } from 'vue'
import { afterGate, joinGate, measureWrapper } from '../gate/browser'
import { checkWrapper, wrapperOptions } from '../gate/wrapper'
import { requestIdScope, useInstance } from '../internals/instance'
import { toChildren } from '../internals/slot'
import { isArriving } from '../internals/suspense'
import { isCutOff } from '../internals/vapor'
import { useNuxtApp } from '#app/nuxt'
import { hasVapor } from '#build/page-dependencies.mjs'

/** Renders its slot once the page has set its state. */
export default defineComponent({
  ...wrapperOptions,
  setup(props, { slots }) {
    const instance = useInstance()
    const nuxtApp = useNuxtApp()
    const render = (): VNode[] => toChildren(slots.default?.({}))
    if (hasVapor && nuxtApp.isHydrating && isCutOff(instance)) {
      // In a Vapor layout the wrapper has no Suspense to wait in. It brings its own, and keeps Nuxt in hydration for that long.
      const onResolve = nuxtApp.deferHydration()
      return () => h(Suspense, { onResolve }, { default: () => h(instance.type, props, render) })
    }
    if (import.meta.dev) checkWrapper(instance)
    // The server opens a scope too, whether or not the wrapper waits.
    requestIdScope(instance)

    const hydratesAtOnce = nuxtApp.isHydrating && props.hydrate === 'immediate'
    if (hydratesAtOnce || !isArriving(instance)) return render

    const gate = joinGate(nuxtApp, instance)
    if (import.meta.dev) void measureWrapper(gate, instance)
    return afterGate(gate, instance, render)
  },
})
