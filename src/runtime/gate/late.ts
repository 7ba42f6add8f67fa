// For a component that waits for the page before it hydrates: the wrapper, and an outlet that renders its slot.
import { h, nextTick, shallowRef, Suspense, triggerRef, watch } from 'vue'
import type { Ref, VNode } from 'vue'
import { dropServedDialogs, dropServedNodes, hydrationNodeOf } from '../internals/hydration'
import type { Instance } from '../internals/instance'
import { holdSuspense } from '../internals/suspense'
import { isCutOff } from '../internals/vapor'
import { findPending } from '../settle/browser'
import { useRouter } from '#app/composables/router'
import { useNuxtApp } from '#app/nuxt'

export type Render = () => VNode | null
type Attrs = Record<string, unknown>

/**
 * In setup. The server's nodes are of the route that was served, and hydration does not correct attributes.
 * So if the route changes before they have all hydrated, the returned function drops them, and mounts anew.
 */
export function surviveRouteChange(instance: Instance, render: Render, onDrop?: () => void): Render {
  const node = hydrationNodeOf(instance)
  if (!node) return render
  const nuxtApp = useNuxtApp()
  const { currentRoute } = useRouter()
  const drops = shallowRef(0)

  function onRouteChange(): void {
    const hasHydrated = instance.isMounted && !(nuxtApp.isHydrating && findPending(instance).length)
    if (hasHydrated) return
    dropServedDialogs(instance)
    onDrop?.()
    drops.value++
  }
  watch(() => currentRoute.value.fullPath, onRouteChange, { flush: 'sync', once: true })

  return () => {
    if (!drops.value) return render()
    return instance.isMounted ? withKey(render()) : abandonHydration(instance, node, drops)
  }
}

/** For a render that is about to hydrate `node`. Vue is set on that, so mounting takes a second render, which `renders` triggers. */
export function abandonHydration(instance: Instance, node: Node, renders: Ref<number>): VNode | null {
  renders.value++
  // Async content in the second render must still hold the app's hydration.
  nextTick(holdSuspense(instance))
  return dropServedNodes(node)
}

/** A key that the hydrated vnode does not have. */
function withKey(vnode: VNode | null): VNode | null {
  if (vnode) vnode.key = `${String(vnode.key)} anew`
  return vnode
}

/**
 * In setup. The server wrote the `attrs` that the component has now, and page state may change them while it waits.
 * So the returned function gives those for the render that hydrates, and has another follow if they have changed.
 */
export function useAttrsAsServed(instance: Instance, attrs: Attrs): () => Attrs {
  const served = hydrationNodeOf(instance) && { ...attrs }
  const corrections = shallowRef()
  return () => {
    if (!served || instance.isMounted) return { ...attrs }
    void corrections.value
    const hasChanged = Object.keys({ ...served, ...attrs }).some(name => served[name] !== attrs[name])
    if (hasChanged) nextTick(() => triggerRef(corrections))
    return served
  }
}

/** In setup. In a Vapor layout the component has no Suspense to wait in, so it renders itself again inside one. */
export function renderInOwnSuspense(instance: Instance): Render | undefined {
  const nuxtApp = useNuxtApp()
  if (!nuxtApp.isHydrating || !isCutOff(instance)) return
  const onResolve = nuxtApp.deferHydration()
  const { type, props, attrs, slots } = instance
  return () => h(Suspense, { onResolve }, { default: () => h(type, { ...attrs, ...props }, { default: slots.default }) })
}
