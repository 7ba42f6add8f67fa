export const MODULE = 'nuxt-page-dependencies'
export const CALL = 'renderPageDependencies'

/** Each auto-imported composable, and its file under `runtime/`. */
export const COMPOSABLES = {
  [CALL]: 'render-page-dependencies',
  providePageState: 'page-state/composables',
  usePageState: 'page-state/composables',
} as const
