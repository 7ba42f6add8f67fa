// The route may change while a wrapper, or an outlet that renders its slot, still waits to hydrate.
import { nextTick, shallowRef, watch } from 'vue'
import type { Ref, VNode } from 'vue'
import { removeServedDialogs, removeServedNodes, hydrationNodeOf } from '../internals/hydration/served-nodes'
import type { Instance } from '../internals/component/instance'
import { currentPath, isRouteDeferred } from '../internals/nuxt/route'
import type { Render } from '../internals/component/slot'
import { findPendingSuspense, keepPending } from '../internals/component/suspense'
import { findPending } from '../settle/browser'
import { useRouter } from '#app/composables/router'
import { useNuxtApp } from '#app/nuxt'

/**
 * In setup. The server's nodes are of the route that was served, and hydration does not correct attributes.
 * So if the route changes before they have all hydrated, the returned function removes them, and mounts anew.
 * `onNewQuery` runs where the slot is going to hydrate all the same.
 */
export function surviveRouteChange(instance: Instance, render: Render, onRemount?: () => void, onNewQuery?: () => void): Render {
  const node = hydrationNodeOf(instance)
  if (!node) return render
  const nuxtApp = useNuxtApp()
  const { currentRoute } = useRouter()
  const remounts = shallowRef(0)
  const deferredPath = isRouteDeferred() && currentPath()

  function onRouteChange(): void {
    const hasHydrated = instance.isMounted && !(nuxtApp.isHydrating && findPending(instance).length)
    if (hasHydrated) return stop()
    // Each visitor who comes to a prerendered page with a query has this change. They would see the slot vanish, and lose typed text.
    if (currentPath() === deferredPath) return onNewQuery?.()

    stop()
    removeServedDialogs(instance)
    onRemount?.()
    remounts.value++
  }
  const stop = watch(() => currentRoute.value.fullPath, onRouteChange, { flush: 'sync' })

  return () => {
    if (!remounts.value) return render()
    return instance.isMounted ? withKey(render()) : abandonHydration(instance, node, remounts)
  }
}

/** For a render that is about to hydrate `node`. Vue is set on that, so mounting takes a second render, which `renders` triggers. */
export function abandonHydration(instance: Instance, node: Node, renders: Ref<number>): VNode | null {
  renders.value++
  // Async content in the second render must still hold the app's hydration.
  nextTick(keepPending(findPendingSuspense(instance)))
  return removeServedNodes(node)
}

/** A key that the hydrated vnode does not have. */
function withKey(vnode: VNode | null): VNode | null {
  if (vnode) vnode.key = `${String(vnode.key)} anew`
  return vnode
}
