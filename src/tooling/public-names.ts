export const MODULE = 'nuxt-page-dependencies'
/** Where the composables can be imported from, whatever the auto-imports are. */
export const ALIAS = '#page-dependencies'
export const CALL = 'renderPageDependencies'
export const PROVIDE = 'providePageState'

/** Each auto-imported composable, and its file under `runtime/`. */
export const COMPOSABLES = {
  [CALL]: 'composables/render-page-dependencies',
  [PROVIDE]: 'composables/provide-page-state',
  usePageState: 'composables/use-page-state',
  usePageStateList: 'composables/use-page-state-list',
} as const

/** Each component, and how its two files under `runtime/` start. */
export const COMPONENTS = {
  NuxtPageDependency: 'components/nuxt-page-dependency',
  NuxtPageAttrs: 'components/nuxt-page-attrs',
  NuxtPageOutlet: 'components/nuxt-page-outlet',
  NuxtPageTeleport: 'components/nuxt-page-teleport',
} as const
