import type { Component, DefineSetupFnComponent, SlotsType, VNode } from 'vue'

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
   * The tag name of the outlet's element, or `"template"` for none.
   * @default "div"
   */
  as?: string
  /** Show the content of every teleport on screen, and not only the winner's. */
  multiple?: boolean
  /** Render only the slot, which gets `Content` and decides what goes around it. */
  custom?: boolean
}

export interface TeleportProps {
  /** The `name` of the `<NuxtPageOutlet>` to fill. */
  to: PageOutletName
  /**
   * In a `multiple` outlet, content with a lower order comes first.
   * @default 0
   */
  order?: number
  /** Render the content in place, and leave the outlet alone. */
  disabled?: boolean
}

export interface OutletSlotProps {
  /** In a `custom` outlet: the component that shows the content, or `undefined` while nothing fills the outlet. */
  Content: Component | undefined
}

type NoEvents = Record<never, never>
type OutletSlots = SlotsType<{ default?: (props: OutletSlotProps) => VNode[] }>

export type OutletComponent = DefineSetupFnComponent<OutletProps, NoEvents, OutletSlots>
export type TeleportComponent = DefineSetupFnComponent<TeleportProps>

/** Development only: the outlets in the app's source. */
export interface WrittenOutlets {
  names: string[]
  /** A layout or a component has an outlet with a computed name. */
  isComputedOutsidePages: boolean
  /** The pages that have one. */
  computedInPages: string[]
}
