// The props of an element's vnode that the server's HTML shows as attributes.
import { cloneVNode, normalizeStyle, vShow } from 'vue'
import type { DirectiveBinding, VNode } from 'vue'

type Props = Record<string, unknown>

/** Plain data, fit for the payload. */
export interface Attributes {
  props: Props
  /** Apart from the others, because Vue checks it together with the variables of `v-bind()`. */
  style?: string | Record<string, string>
  /** The value of `v-show`. */
  isShown?: boolean
}

/** Vue makes no attribute of these props. */
const NO_ATTRIBUTE = /^(?:on[^a-z]|\.|(?:key|ref|ref_for|ref_key|innerHTML|textContent)$)/
export const SCOPE_ID = /^data-v-[\da-f]{8}/
/** How a style ends in the HTML if `v-show` is off. */
const HIDDEN = 'display:none;'
/** The server leaves out a name with one of these. Vue's own test for that logs an error. */
const UNSAFE_NAME = /[>/="'\t\n\f\r ]/
const CSS_VARIABLE = /^:?--/

function isAttribute({ type }: VNode, [name, value]: [string, unknown]): boolean {
  const isContent = type === 'textarea' && name === 'value'
  return !isContent && !NO_ATTRIBUTE.test(name) && ['string', 'number', 'boolean'].includes(typeof value)
}

export function filter(object: object, test: (entry: [string, unknown]) => boolean): Props {
  return Object.fromEntries(Object.entries(object).filter(test))
}

export function readAttributes(element: VNode): Attributes {
  const { style, ...props } = element.props ?? {}
  const attributes: Attributes = { props: filter(props, entry => isAttribute(element, entry)) }

  if (typeof style === 'string') attributes.style = style
  else if (style) attributes.style = Object.fromEntries(Object.entries(style).map(([name, value]) => [name, String(value ?? '')]))

  const show = element.dirs?.find(({ dir }) => dir === vShow)
  if (show) attributes.isShown = Boolean(show.value)
  return attributes
}

const sortClasses = (names: unknown): string => String(names).split(' ').sort().join(' ')

/**
 * The server's vnodes lack the signs of `.prop` and `.attr`. A property is not held, and an attribute gets its sign back.
 * A compiled template may also serve the same classes in another order.
 */
function spellAsIn(own: Props, props: Props): Props {
  const attributes = Object.entries(props).filter(([name]) => !(`.${name}` in own))
  const spelled = Object.fromEntries(attributes.map(([name, value]) => [`^${name}` in own ? `^${name}` : name, value]))
  if (own.class && sortClasses(own.class) === sortClasses(spelled.class)) spelled.class = own.class
  return spelled
}

/** Leaves out the props that `node` does not show as they are. */
export function keepConfirmed(attributes: Attributes, node: Partial<HTMLElement>): Attributes {
  function isConfirmed([name, value]: [string, unknown]): boolean {
    const text = node.getAttribute?.(name)
    return text === String(value) || (typeof value === 'boolean' && text === (value ? '' : null))
  }
  // The note of an element that was read from its HTML cannot tell of a `v-show`.
  return { isShown: node.style?.display !== 'none', ...attributes, props: filter(attributes.props, isConfirmed) }
}

/** The props that `element` would have with other attributes. */
function propsWith(element: VNode, { props, style }: Attributes): Props {
  const own = element.props ?? {}
  const others = filter(own, entry => entry[0] !== 'style' && !isAttribute(element, entry))
  return { ...others, ...spellAsIn(own, props), ...style !== undefined && { style } }
}

/** The props for a patch of `element` to start from, so that it writes only the attributes that differ from those `served`. */
export function propsBeforePatch(element: VNode, served: Attributes): Props {
  const own = element.props ?? {}
  // The patch would throw on a name that no element can have.
  const props = { ...filter(own, ([name]) => UNSAFE_NAME.test(name)), ...propsWith(element, served) }
  // A custom element is served with the case of its names, and needs the patch: it has hydrated with strings for its properties.
  if (String(element.type).includes('-')) return props

  // In the HTML `data-role` and `data-ROLE` have one name, and the first of them counts.
  const attributes = Object.entries(own).filter(entry => isAttribute(element, entry))
  const inHtml = new Map(attributes.reverse().map(([name, value]) => [name.toLowerCase(), String(value)]))
  function isUnchanged([name]: [string, unknown]): boolean {
    const lowerCase = name.toLowerCase()
    return inHtml.has(lowerCase) && inHtml.get(lowerCase) === props[lowerCase]
  }
  return { ...filter(props, entry => !isUnchanged(entry)), ...filter(own, isUnchanged) }
}

/** A copy of `element` for Vue to hydrate, and to patch, without touching its style or any attribute but these. */
export function copyForHydration(element: VNode, attributes: Attributes): VNode {
  const copy = cloneVNode(element)
  copy.props = filter(propsWith(element, attributes), ([name, value]) => name !== 'style' && value !== null && value !== undefined)
  copy.dirs &&= copy.dirs.map(binding => binding.dir === vShow ? showAs(binding, attributes, element) : binding)
  return copy
}

/** Where the element is served hidden, `v-show` takes the `display` to go back to from the vnode's style. */
function showAs(binding: DirectiveBinding, { isShown, style: served }: Attributes, element: VNode): DirectiveBinding {
  // A style that was read from the HTML has lost that `display`.
  const style = typeof served === 'string' && served.endsWith(HIDDEN) ? element.props?.style : served
  const beforeMount: typeof vShow.beforeMount = (node, own, vnode) => vShow.beforeMount?.(node, own, { ...vnode, props: { style } }, null)
  return { ...binding, dir: { ...vShow, beforeMount }, value: isShown }
}

export function hasAttributes(element: VNode, attributes: Attributes): boolean {
  const props = spellAsIn(element.props ?? {}, attributes.props)
  return JSON.stringify(readAttributes(element)) === JSON.stringify({ ...attributes, props })
}

/** Only on the server does a component at the root of another get the ids and the variables of scoped styles as `attrs`. */
export function withoutScopedStyles({ style, ...attrs }: Props): Props {
  const ownStyle = filter(normalizeStyle([style]) as object, ([name]) => !CSS_VARIABLE.test(name))
  // To remove even an empty style, Vue would remove the variables too.
  return { ...filter(attrs, ([name]) => !SCOPE_ID.test(name)), ...Object.keys(ownStyle).length > 0 && { style: ownStyle } }
}
