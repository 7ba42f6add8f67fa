import type { PropType, SlotsType, VNode } from 'vue'

type Hydrate = 'after-page' | 'immediate'

/** What the wrapper's two sides have in common. */
export const wrapperOptions = {
  name: 'NuxtPageDependency',
  inheritAttrs: false,
  props: {
    /**
     * `"immediate"` hydrates from the payload without waiting for the page.
     * @default "after-page"
     */
    hydrate: (import.meta.dev ? { type: String, validator: validateHydrate } : String) as PropType<Hydrate>,
  },
  ...import.meta.dev && { slots: Object as SlotsType<{ default?: () => VNode[] }> },
}

function validateHydrate(value: unknown): true {
  if (value !== 'after-page' && value !== 'immediate') {
    console.warn(`[nuxt-page-dependencies] <NuxtPageDependency> got hydrate=${JSON.stringify(value)}. Set it to "after-page" or "immediate".`)
  }
  return true
}
