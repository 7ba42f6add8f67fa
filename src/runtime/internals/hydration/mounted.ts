/*
 * A navigation may leave a layout that is still hydrating, and come back to it before another has arrived. Vue then keeps the
 * layout, but has dropped the `onMounted` hooks of all that is in it: see `patchSuspense` in vuejs/core.
 */
import { onMounted, queuePostFlushCb } from 'vue'
import { perApp } from '../../app-state'
import { isAlive, toBareHook } from '../component/instance'
import type { Instance } from '../component/instance'
import { useNuxtApp } from '#app/nuxt'

/** The hooks that were added while the app hydrates. */
const dueOf = /* @__PURE__ */ perApp((nuxtApp) => {
  const due = new Set<() => void>()
  nuxtApp.hooks.hookOnce('app:suspense:resolve', () => queuePostFlushCb(() => {
    due.forEach(runIfMounted => runIfMounted())
    due.clear()
  }))
  return due
})

/** `onMounted`, but it is not lost in such a layout. No component is current in it. */
export function onceMounted(instance: Instance, listener: () => void): void {
  let hasRun = false
  function runIfMounted(): void {
    if (hasRun || !instance.isMounted || !isAlive(instance)) return
    hasRun = true
    listener()
  }
  onMounted(toBareHook(runIfMounted), instance)
  const nuxtApp = useNuxtApp()
  if (nuxtApp.isHydrating) dueOf(nuxtApp).add(runIfMounted)
}
