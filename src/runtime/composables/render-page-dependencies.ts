import { defineComposable } from '../context/capture'
import type { Context } from '../context/types'
import { callInBrowser } from '../gate/browser'
import { mayOpen } from '../gate/places'
import { callOnServer } from '../gate/server'

/**
 * Tells every `<NuxtPageDependency>` that the page has set its state.
 * Resolves once the waiting wrappers have rendered. Never throws.
 */
export const renderPageDependencies = /* @__PURE__ */ defineComposable<() => Promise<void>>(async (context: Context) => {
  const { nuxtApp, instance } = context
  if (!nuxtApp || !mayOpen(context)) return
  const opening = import.meta.server ? callOnServer(nuxtApp, context) : callInBrowser(nuxtApp, instance)
  // Without a component the caller may be a listener, which would wait for itself.
  if (instance) await opening
})
