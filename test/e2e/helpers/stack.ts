// What the Nuxt and the Vue of this run can do.
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { repo, workspace } from '../../support/apps'

// The setups work in the root of the installs. They have no one stack, and ask none of the questions below.
const installed = createRequire(join(workspace === process.env.TEST_COMPAT_ROOT ? repo : workspace, 'index.js'))
const { version } = installed('nuxt/package.json')
const { version: vueVersion } = installed('vue/package.json')
const isNuxt5 = Number.parseInt(version) >= 5

/** Nuxt 3.15 has no `hydrate-*` attributes. */
export const hasLazyHydration = !version.startsWith('3.15.')

/** The Unhead of Nuxt 3.15 cannot be told an entry's place. */
export const ordersHead = !version.startsWith('3.15.')

/** On Nuxt 3.15 each use of a key has a fetch of its own, so a late slot cannot take the page's result. */
export const sharesKeys = !version.startsWith('3.15.')

/** Nuxt 3.15 moves the app's route in `page:finish`. For a held page we do so a moment earlier, before the mounted hooks. */
export const movesRouteBeforeFinish = !version.startsWith('3.15.')

/** Nuxt 3.15 does not put the keys that it extracts from `definePageMeta` into a page's meta. */
export const extractsIntoMeta = !version.startsWith('3.15.')

/** Nuxt 3.15 hydrates a prerendered page with the query of its address, so a plain slot mismatches too. */
export const hydratesWithoutQuery = !version.startsWith('3.15.')

/** On Vue 3.6.0-rc.9 an out-in transition shows no page after an abandoned navigation, with or without this module. */
export const survivesAbandoning = transition => transition !== 'an out-in transition' || !vueVersion.startsWith('3.6.0-rc')

/** On Vue 3.6.0-rc.9 a ref in the slot of any async component is set only after the `onMounted` of its owner. */
export const setsLateRefsFirst = !vueVersion.startsWith('3.6.0-rc')

/** Vue 3.6.0-rc.9 never renders an async component whose layout was left while it hydrated, and so no wrapper either. */
export const resumesAbandonedSetups = !vueVersion.startsWith('3.6.0-rc')

/** Until late in Vue 3.5, a `<Transition>` does not reach into a Teleport at the root of a component. */
export const transitionsReachTeleports = vueVersion !== '3.5.13'

/** Vue 3.5.13 cannot give the vnodes of a slot with a `v-memo` on the server, as `<NuxtPageAttrs>` and any render function ask for. */
export const hasMemoInServerVNodes = vueVersion !== '3.5.13'

/** On Vue 3.5.13 a plain slot that passes another on loses its hints, which `<NuxtPageAttrs>` keeps. */
export const keepsHintsOfForwardedSlots = vueVersion !== '3.5.13'

/** On Vue 3.5.13 a plain slot may never unmount a component in a `v-once`. Ours do. */
export const unmountsOnceInSlots = vueVersion !== '3.5.13'

/** Vue 3.5.13 does not change the page in a layout while the first still hydrates, with or without this module. */
export const changesPageWhileHydrating = vueVersion !== '3.5.13'

/** In Vue 3.5.13, KeepAlive throws on a page that was abandoned before its Suspense had resolved. */
export const keepAliveSurvivesAbandoning = vueVersion !== '3.5.13'

/** `<NuxtErrorBoundary retry-on-client>` came with Nuxt 4. */
export const hasRetryOnClient = !version.startsWith('3.')

/** Nuxt 4 rewrites a function's `await`s before our transform sees them, and Nuxt 3 after. */
export const rewritesAwaitsFirst = !version.startsWith('3.')

/** Nuxt 5 turns the Options API off, and `created` with it. */
export const runsOptionHooks = !isNuxt5 && !process.env.TEST_NUXTRC?.includes('compatibilityVersion=5')

/** Nuxt 5 brings Nitro 3. Before it, a run asks for that. */
export const nitroVersion = process.env.TEST_NITRO || (isNuxt5 ? '3' : '2')

export const BOUNDARIES = ['NuxtErrorBoundary', 'NuxtClientFallback']
/** Those that replace a page that fails. On Nuxt 3 the first catches nothing on the server, and on 3.15 the second looks one level deep. */
export const CATCHING_BOUNDARIES = BOUNDARIES.slice(version.startsWith('3.15.') ? 2 : version.startsWith('3.') ? 1 : 0)
/** On Nuxt 3 none waits for the blocks of a page. */
export const catchesBlocks = !version.startsWith('3.')

export const isStreaming = Boolean(process.env.TEST_NUXTRC?.includes('ssrStreaming'))

// A streamed response has sent its status before the page runs. Nuxt does not stream to crawlers.
export const WHOLE_RESPONSE = { 'user-agent': 'Googlebot' }
