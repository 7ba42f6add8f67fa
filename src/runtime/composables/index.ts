// `#page-dependencies`, for a project that has taken one of these names for its own.
export { providePageState } from './provide-page-state'
export { renderPageDependencies } from './render-page-dependencies'
export { usePageState } from './use-page-state'
export { usePageStateList } from './use-page-state-list'
