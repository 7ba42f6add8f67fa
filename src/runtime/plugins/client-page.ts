/*
 * Only in apps with a `.client` page. Such a page runs its setup during hydration but never ran on
 * the server, so wrappers and outlets go first: they hydrate with the state that the server had.
 */
import type { ComponentOptions } from 'vue'
import { openIdScope, resumeAfter, useInstance } from '../internals/component/instance'
import { isServerPlaceholder } from '../internals/nuxt/app'
import { waitForTurn } from '../settle/browser-rounds'
import { renderingOf } from '../settle/server'
import { useRouter } from '#app/composables/router'
import { defineNuxtPlugin, useNuxtApp } from '#app/nuxt'

/** In the payload: where the `.client` page is among the matched routes. */
const PAYLOAD_KEY = 'pageBehindWrappers'

export default defineNuxtPlugin((nuxtApp) => {
  if (import.meta.server) nuxtApp.hook('app:rendered', notePageToDelay)
  else nuxtApp.hook('app:beforeMount', delayNotedPage)
})

/** Only the server knows whether the HTML has a slot that waits. Without one the page runs as it would without this module. */
function notePageToDelay(): void {
  const nuxtApp = useNuxtApp()
  if (!renderingOf(nuxtApp).hasLateSlot) return
  const { matched } = useRouter().currentRoute.value
  const index = matched.findIndex(({ components }) => isServerPlaceholder(components?.default))
  if (index >= 0) nuxtApp.payload[PAYLOAD_KEY] = index
}

function delayNotedPage(): void {
  const { payload } = useNuxtApp()
  const route = useRouter().currentRoute.value
  const page = route.matched[payload[PAYLOAD_KEY] as number]?.components?.default
  if (page) delaySetup(page as ComponentOptions)
}

function delaySetup(page: ComponentOptions): void {
  const { setup } = page
  page.setup = (props, context) => {
    page.setup = setup
    const instance = useInstance()
    // The server's placeholder took no useId() scope, so this page must not shift those after it.
    openIdScope(instance, 'client-')
    return resumeAfter(() => waitForTurn(instance, () => Infinity), () => setup?.(props, context))
  }
}
