import { defineComponent } from 'vue'
import type { PropType, SetupContext, SlotsType, VNode } from 'vue'
import { settleTree } from './browser/settle'
import { isArriving } from './browser/suspense'
import { captureContext } from './context'
import { useGate } from './render-page-dependencies'

type Hydrate = 'after-page' | 'immediate'
type Render = () => VNode[]

function setup(props: { hydrate?: Hydrate }, { slots }: Pick<SetupContext, 'slots'>): Render | Promise<Render> {
  const { nuxtApp, instance } = captureContext()
  const render: Render = () => slots.default?.() ?? []
  // Makes this an async boundary for useId() even when it does not wait, as it is on the server.
  instance!.sp ||= []

  if (!isArriving(instance) || (nuxtApp!.isHydrating && props.hydrate === 'immediate')) return render
  const gate = useGate(nuxtApp!, instance)
  return gate.isOpen ? render : gate.wait(() => render, () => settleTree(instance!, gate))
}

/** Renders its slot once the page has set its state. The server plugin supplies its `ssrRender`. */
export default defineComponent({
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
  setup: import.meta.server ? undefined : setup as never,
})

function validateHydrate(value: unknown): true {
  if (value !== 'after-page' && value !== 'immediate') {
    console.warn(`[nuxt-page-dependencies] <NuxtPageDependency> got hydrate=${JSON.stringify(value)}. Set it to "after-page" or "immediate".`)
  }
  return true
}
