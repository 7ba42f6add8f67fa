// @ts-expect-error `<script setup>` compiles to withAsyncContext, but Vue publishes no type for it
import { getCurrentInstance, withAsyncContext } from 'vue'
import type { ComponentOptions } from 'vue'
import { useGate } from '../render-page-dependencies'
import type { App, Instance } from '../types'
import { settleTree } from './settle'
import { useRouter } from '#app/composables/router'
import { defineNuxtPlugin } from '#app/nuxt'

/**
 * Only in apps with a `.client` page. Such a page runs its setup during hydration but never ran on
 * the server, so the wrappers go first: they hydrate with the state that the server had.
 */
export default defineNuxtPlugin((nuxtApp) => {
  if (!nuxtApp.payload.serverRendered) return
  nuxtApp.hook('app:beforeMount', () => {
    for (const { meta, components } of useRouter().currentRoute.value.matched) {
      if (meta._clientPage && components?.default) holdSetup(nuxtApp as App, components.default as ComponentOptions)
    }
  })
})

function holdSetup(nuxtApp: App, page: ComponentOptions): void {
  const { setup } = page
  page.setup = async (props, context) => {
    page.setup = setup
    const instance = getCurrentInstance() as Instance
    // The server's placeholder took no useId() scope, so this page must not shift those after it.
    instance.ids = ['client-', 0, 0]

    const gate = useGate(nuxtApp, instance)
    const [wrappersRendered, restore] = withAsyncContext(async () => {
      if (!gate.isOpen) await gate.wait(() => {}, () => settleTree(instance, gate))
      await gate.opening
    })
    await wrappersRendered
    restore()
    return setup?.(props, context)
  }
}
