/**
 * Augment this to type the keys and values of `providePageState` and `usePageState`.
 * @example
 * declare module 'nuxt-page-dependencies' {
 *   interface PageState { title: string }
 * }
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface PageState {}

/** Any string until `PageState` has keys; then only those, so that a typo is an error. */
export type PageStateKey = keyof PageState extends never ? string : keyof PageState

export type PageStateValue<Key, Otherwise> = Key extends keyof PageState ? PageState[Key] : Otherwise
