/**
 * Augment this to type the keys and values of `providePageState`, `usePageState` and `usePageStateList`.
 * @example
 * declare module 'nuxt-page-dependencies' {
 *   interface PageState { title: string }
 * }
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface PageState {}

/** Any string. Editors suggest the keys of `PageState`. */
export type PageStateKey = keyof PageState | (string & {})

export type PageStateValue<Key> = Key extends keyof PageState ? PageState[Key] : unknown

/** A key that `PageState` does not list. */
export type UntypedKey<Key> = Key extends keyof PageState ? never : Key
