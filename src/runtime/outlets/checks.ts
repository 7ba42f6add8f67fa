// Mistakes that either side can see. For development only: each use is behind `import.meta.dev`.
import { isVoidTag } from '@vue/shared'
import { closestMatch } from 'leven'
import { camelize, capitalize } from 'vue'
import type { Ref } from 'vue'
import { mistakes } from '../diagnostics/catalogue'
import { isInCircle, isOutlet } from '../gate/circle'
import { describeTag, listOwnAttributes } from '../internals/component/describe'
import { findAncestor } from '../internals/component/instance'
import type { Instance } from '../internals/component/instance'
import { orderOf, tagOf, teleportOptions } from './options'
import type { WrittenOutlets } from './types'
import { writtenOutlets } from '#build/page-dependencies/outlets.mjs'

/** Follows the user's edits. */
export const written = writtenOutlets as unknown as Ref<WrittenOutlets>

const TEXT_ONLY_TAG = /^(?:iframe|noscript|script|style|textarea|title)$/i

export function checkOutlet(outlet: Instance): void {
  const { name, as, custom } = outlet.props
  const tag = describeTag(outlet)

  const isInOwnContent = findAncestor(outlet, ({ type, props }) => {
    return type.name === teleportOptions.name && props.to === name && !props.disabled
  })
  if (!name) mistakes.NPD_OUTLET_WITHOUT_NAME({ tag })
  else if (isInOwnContent) mistakes.NPD_OUTLET_IN_OWN_CONTENT({ tag, name })

  if (custom || as === 'template') checkIgnored(outlet)
  else if (isComponent(as, outlet)) mistakes.NPD_COMPONENT_AS_TAG({ tag })
  else if (as !== undefined && tagOf(as) !== as) mistakes.NPD_BAD_TAG({ tag, as })
  else if (isVoidTag(tagOf(as).toLowerCase()) || TEXT_ONLY_TAG.test(tagOf(as))) mistakes.NPD_TAG_WITHOUT_MARKUP({ tag, as })
}

/** A name in one small word is taken for an element's, even if the app has a `<Header>`. */
function isComponent(as: unknown, { appContext: { components } }: Instance): boolean {
  if (typeof as !== 'string') return typeof as === 'function' || (typeof as === 'object' && as !== null)
  const isRegistered = [as, camelize(as), capitalize(camelize(as))].some(name => Object.hasOwn(components, name))
  return as.includes('-') ? isRegistered : /^[A-Z]\w*[a-z]/.test(as)
}

function checkIgnored(outlet: Instance): void {
  const { as, custom } = outlet.props
  const ignored = listOwnAttributes(outlet)
  if (custom && as !== undefined && as !== 'template') ignored.unshift('as')
  if (ignored.length) mistakes.NPD_NO_ELEMENT({ tag: describeTag(outlet), mode: custom ? 'custom' : 'as="template"', ignored })
}

export function checkTeleport(teleport: Instance): void {
  const { to: name, order, disabled } = teleport.props
  const tag = describeTag(teleport)
  if (order !== undefined && order !== null && orderOf(order) === undefined) mistakes.NPD_BAD_ORDER({ tag, order })
  if (disabled) return

  const isInOwnOutlet = findAncestor(teleport, ancestor => isOutlet(ancestor) && ancestor.props.name === name)
  if (!name) mistakes.NPD_TELEPORT_WITHOUT_TO({ tag })
  else if (isInOwnOutlet && !isInCircle(teleport)) mistakes.NPD_TELEPORT_IN_OWN_OUTLET({ tag, name })
}

export function warnOfTwin(outlet: Instance): void {
  const { name } = outlet.props
  if (name) mistakes.NPD_TWIN_OUTLETS({ tag: describeTag(outlet), name })
}

/** An outlet that is not rendered may be in a closed drawer. So this warns only if the app's source has none of that name either. */
export function checkOutletExists(teleport: Instance, renderedNames: Iterable<string>): void {
  const { to } = teleport.props
  if (!to) return
  const name = String(to)
  const known = [...new Set([...renderedNames, ...written.value.names])].filter(Boolean).map(String)
  if (known.includes(name)) return

  // Any name may be right for an outlet whose name is computed. Only a near miss of a written name is then taken for a mistake.
  const mayBeComputed = hasComputedName(teleport)
  const closest = closestMatch(name, mayBeComputed ? written.value.names : known, { maxDistance: Math.floor(name.length / 3) })
  if (closest || !mayBeComputed) mistakes.NPD_UNKNOWN_OUTLET({ tag: describeTag(teleport), name, known, closest })
}

function hasComputedName(teleport: Instance): boolean {
  const { isComputedOutsidePages, computedInPages } = written.value
  return isComputedOutsidePages || findAncestor(teleport, ({ type }) => computedInPages.includes(type.__file ?? '')) !== undefined
}
