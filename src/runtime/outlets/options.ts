// What each component's two sides have in common. Development checks the untyped props, with better messages than Vue's.
import type { ComponentOptions } from 'vue'
import type { Instance } from '../internals/component/instance'

export const outletOptions = {
  name: 'NuxtPageOutlet',
  inheritAttrs: false,
  props: { name: null, as: null, multiple: Boolean, custom: Boolean },
} satisfies ComponentOptions

export const teleportOptions = {
  name: 'NuxtPageTeleport',
  inheritAttrs: false,
  props: { to: null, order: null, disabled: Boolean },
} satisfies ComponentOptions

/** The `as` prop as a tag name. Anything else could break out of the markup. */
export function tagOf(as: unknown): string {
  return typeof as === 'string' && /^[a-z][a-z\d-]*$/i.test(as) ? as : 'div'
}

/** The `order` prop as a number. A plain attribute, as in `order="1"`, arrives as a string. */
export function orderOf(order: unknown): number | undefined {
  const number = typeof order === 'string' ? Number(order) : order
  return Number.isFinite(number) ? number as number : undefined
}

/** True if the outlet renders its slot: as a fallback, or as the frame of a `custom` outlet. */
export function usesSlot({ props, slots }: Instance, isFilled: boolean): boolean {
  return slots.default !== undefined && (Boolean(props.custom) || !isFilled)
}
