import { h, Suspense } from 'vue'
import type { Instance } from '../internals/component/instance'
import type { Render } from '../internals/component/slot'
import { isCutOff } from '../internals/component/vapor'
import { useNuxtApp } from '#app/nuxt'

/** In setup. In a Vapor layout the component has no Suspense to wait in, so it renders itself again inside one. */
export function renderInOwnSuspense(instance: Instance): Render | undefined {
  const nuxtApp = useNuxtApp()
  if (!nuxtApp.isHydrating || !isCutOff(instance)) return
  const onResolve = nuxtApp.deferHydration()
  const { type, props, attrs, slots } = instance
  return () => h(Suspense, { onResolve }, { default: () => h(type, { ...attrs, ...props }, { default: slots.default }) })
}
