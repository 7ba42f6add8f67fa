import { defineComposable } from '../context/capture'
import type { AppContext, ComponentContext, Invocation } from '../context/context'
import { callInBrowser } from '../gate/browser'
import { callOnServer } from '../gate/server'
import { isInDeepestPage, viewsAround } from '../internals/nuxt/router'

/**
 * Tells every `<NuxtPageDependency>` that the page has set its state.
 * Resolves once the waiting wrappers have rendered. Never throws.
 */
export const renderPageDependencies = /* @__PURE__ */ defineComposable<() => Promise<void>>(async ({ context, safeLoads }: Invocation) => {
  if (!context.nuxtApp || !mayOpenGate(context)) return
  const { nuxtApp, instance } = context
  const opening = import.meta.server ? callOnServer(nuxtApp, instance, safeLoads) : callInBrowser(nuxtApp, instance)
  // Without a component the caller may be a listener of our hook, which would wait for itself.
  if (instance) await opening
})

function mayOpenGate(context: AppContext | ComponentContext): boolean {
  if (!context.instance) return !context.isAnonymous
  const { instance } = context
  // A parent route or a named view leaves the gate to the deepest page, which may still set state.
  const isOutsidePages = viewsAround(instance).length === 0
  return isOutsidePages || isInDeepestPage(instance)
}
