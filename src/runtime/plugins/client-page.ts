import type { ComponentOptions } from 'vue'
import { afterGate, joinGate } from '../gate/browser'
import { resumeAfter } from '../internals/async-context'
import { openIdScope, useInstance } from '../internals/instance'
import { useRouter } from '#app/composables/router'
import { defineNuxtPlugin, useNuxtApp } from '#app/nuxt'

/**
 * Only in apps with a `.client` page. Such a page runs its setup during hydration but never ran on
 * the server, so the wrappers go first: they hydrate with the state that the server had.
 */
export default defineNuxtPlugin((nuxtApp) => {
  if (!nuxtApp.payload.serverRendered) return
  nuxtApp.hook('app:beforeMount', () => {
    for (const { meta, components } of useRouter().currentRoute.value.matched) {
      if (meta._clientPage && components?.default) holdSetup(components.default as ComponentOptions)
    }
  })
})

function holdSetup(page: ComponentOptions): void {
  const { setup } = page
  page.setup = (props, context) => {
    page.setup = setup
    const instance = useInstance()
    // The server's placeholder took no useId() scope, so this page must not shift those after it.
    openIdScope(instance, 'client-')

    const gate = joinGate(useNuxtApp(), instance)
    return resumeAfter(async () => {
      await afterGate(gate, instance, undefined)
      await gate.opening
    }, () => setup?.(props, context))
  }
}
