import { getCurrentInstance } from 'vue'
import { mistakes } from '../diagnostics/catalogue'
import { findCircle } from '../gate/circle'
import { describeTag } from '../internals/component/describe'
import { onNuxtPageSetup } from '../internals/nuxt/app'
import { defineNuxtPlugin, useNuxtApp } from '#app/nuxt'

/** Development only. */
export default defineNuxtPlugin(() => onNuxtPageSetup(useNuxtApp(), () => {
  const instance = getCurrentInstance()
  const waiter = instance && findCircle(instance)
  if (waiter) mistakes.NPD_PAGE_IN_WRAPPER({ tag: describeTag(waiter) })
}))
