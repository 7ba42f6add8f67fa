import { findAncestor } from '../internals/instance'
import type { Instance } from '../internals/instance'

export const outletOptions = { name: 'NuxtPageOutlet', props: ['name', 'as'] as Array<'name' | 'as'> }
export const teleportOptions = { name: 'NuxtPageTeleport', inheritAttrs: false, props: ['to'] as Array<'to'> }

/** The outlet whose fallback the instance is in. */
export function findOutletAround(instance: Instance): Instance | null {
  return findAncestor(instance, ({ type }) => type.name === outletOptions.name)
}

/** The teleport whose content the instance is in. */
export function findTeleportAround(instance: Instance): Instance | null {
  return findAncestor(instance, ({ type }) => type.name === teleportOptions.name)
}
