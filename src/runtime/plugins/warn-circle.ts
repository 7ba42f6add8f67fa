import { getCurrentInstance } from 'vue'
import { mistakes } from '../diagnostics/catalogue'
import { findWrapperAround } from '../gate/wrapper'
import { describeTag } from '../internals/describe'
import { onNuxtPageSetup } from '../internals/nuxt'
import { defineNuxtPlugin, useNuxtApp } from '#app/nuxt'

/** Development only. */
export default defineNuxtPlugin(() => onNuxtPageSetup(useNuxtApp(), () => {
  const instance = getCurrentInstance()
  const isDefaultView = instance?.type.name === 'NuxtPage' && !instance.props.name
  const wrapper = isDefaultView && findWrapperAround(instance)
  if (wrapper) mistakes.NPD_PAGE_IN_WRAPPER({ tag: describeTag(wrapper) })
}))
