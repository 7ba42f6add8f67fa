/**
 * Augment this to list the outlets' names. Any other name is then a type error.
 * @example
 * declare module 'nuxt-page-dependencies' {
 *   interface PageOutlets { toolbar: true }
 * }
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface PageOutlets {}

export type PageOutletName = [keyof PageOutlets] extends [never] ? string : keyof PageOutlets

export interface OutletProps {
  /** What a `<NuxtPageTeleport>` names in `to`. */
  name: PageOutletName
  /**
   * The tag name of the outlet's element.
   * @default "div"
   */
  as?: string
}

export interface TeleportProps {
  /** The `name` of the `<NuxtPageOutlet>` to fill. */
  to: PageOutletName
}
