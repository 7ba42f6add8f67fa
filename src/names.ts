export const MODULE = 'nuxt-page-dependencies'
export const CALL = 'renderPageDependencies'

/** Each auto-imported composable, and its file under `runtime/`. */
export const COMPOSABLES = {
  [CALL]: 'composables/render-page-dependencies',
  providePageState: 'composables/provide-page-state',
  usePageState: 'composables/use-page-state',
} as const
