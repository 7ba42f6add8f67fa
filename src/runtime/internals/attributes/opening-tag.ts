// An element's opening tag in the server's HTML. Only the server may import this file.
import type { VNode } from 'vue'
import { ssrRenderAttrs } from 'vue/server-renderer'
import { readAttributes, SCOPE_ID } from './props'
import type { Attributes } from './props'
import { createBuffer } from '../buffers/buffer'
import { renderVNode } from '../buffers/render'

/** Of Vue's `ShapeFlags`. */
const ELEMENT = 1

/** An attribute's value has no ">": Vue escapes it. */
export const OPENING_TAG = /^[^>]*>/

/** The opening tag of an element's vnode. */
export function renderOpeningTag(element: VNode): string {
  const hasScopeId = element.scopeId !== null && element.scopeId in (element.props ?? {})
  const empty = { ...element, children: null, shapeFlag: ELEMENT, scopeId: hasScopeId ? null : element.scopeId }
  const [html] = createBuffer(push => renderVNode(push, empty, null))
  return (html as string).match(OPENING_TAG)?.[0] as string
}

/** The element's attributes, but for what its tag does not tell, such as the string that has turned `disabled` on. */
export function attributesForNote(element: VNode): Attributes {
  const { props, ...rest } = readAttributes({ ...element, props: { ...element.props, style: keepRendered(element.props?.style) } })
  const served = Object.entries(props).flatMap(([name, value]) => {
    // An element that was read from its HTML has these as attributes.
    if (SCOPE_ID.test(name)) return []
    const html = ssrRenderAttrs({ [name]: value }, element.type as string)
    if (!html) return value ? [] : [[name, value]]
    return [[name, html.includes('="') || value === '' ? value : true]]
  })
  return { props: Object.fromEntries(served), ...rest }
}

/** Vue leaves out a property whose value is an array, an object or a function. */
function keepRendered(style: unknown): unknown {
  if (!style || typeof style !== 'object') return style
  return Object.fromEntries(Object.entries(style).map(([name, value]) => [name, value === Object(value) ? '' : value]))
}
