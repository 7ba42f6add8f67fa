// An element that is known only by the HTML that Vue has made of it. Only the server may import this file.
import { isVoidTag } from '@vue/shared'
import { createVNode, mergeProps } from 'vue'
import type { VNode } from 'vue'
import { ssrRenderAttrs } from 'vue/server-renderer'
import type { Buffer, Item } from '../buffers/buffer'
import { FRAGMENT_END, FRAGMENT_START } from '../buffers/render'
import { filter } from './props'

/** The comments of a template, which development keeps. Not those that stand for a node. */
const NOTES = '(?:<!--(?!-->|[[\\]]-->|v-if-->|teleport )(?:(?!-->).)*-->)*'
/** An attribute's value has no ">" and no quote: Vue escapes them. */
const FIRST_TAG = new RegExp(`^${NOTES}<([a-z][^\\s>]*)(\\s[^>]*)?>`, 'is')
const ONLY_NOTES = new RegExp(`^${NOTES}$`, 's')
/** Only a plain space ends a name. One from a visitor may hold any other, such as a no-break space. */
const ATTRIBUTE = / ([^ =]*)(?:="([^"]*)")?/g
const CLOSABLE_TAG = /<!--.*?-->|<(\/?)([a-z][^\s>]*)(?:\s[^>]*)?>/gis

/** Among the props of a parsed element: the text that Vue wrote for its attributes. */
const TEXT = Symbol()
type ParsedProps = Record<string, string> & { [TEXT]?: string }

const ENTITIES: Record<string, string> = { '&quot;': '"', '&amp;': '&', '&#39;': '\'', '&lt;': '<', '&gt;': '>' }
const unescape = (text: string): string => text.replace(/&(?:quot|amp|#39|lt|gt);/g, entity => ENTITIES[entity] as string)

/** A vnode with the tag and the attributes of the element that `item` starts with, if it starts with one. */
export function parseOpeningTag(item?: Item): VNode | undefined {
  const [, tag, text = ''] = typeof item === 'string' ? item.match(FIRST_TAG) ?? [] : []
  if (!tag) return
  const attributes = new Map<string, string>()
  for (const [, name = '', value = ''] of text.matchAll(ATTRIBUTE)) {
    // Of two with one name a browser takes the first. As a prop, `^onclick` would stand for `onclick`.
    if (!attributes.has(name) && !name.startsWith('^')) attributes.set(name, unescape(value))
  }
  return Object.assign(createVNode(tag), { props: { ...Object.fromEntries(attributes), [TEXT]: text } })
}

/** If `element` was parsed: Vue's own opening tag, with `attrs` merged in. Rendered a second time, a name could turn into another. */
export function reuseOpeningTag(element: VNode, attrs: Record<string, unknown>): string | undefined {
  const { [TEXT]: text, ...own } = (element.props ?? {}) as ParsedProps
  if (text === undefined) return
  const tag = element.type as string
  const isMerged = (name: string): boolean => Object.hasOwn(attrs, name)
  const untouched = text.replace(ATTRIBUTE, (attribute, name) => isMerged(name) ? '' : attribute)
  const merged = mergeProps(filter(own, ([name]) => isMerged(name)), attrs)
  return `<${tag}${untouched}${ssrRenderAttrs(merged, tag)}>`
}

/** If the fragment `slot` is one element: its vnode, and its HTML after the opening tag. */
export function splitElement(slot: Buffer): { element: VNode, rest: Buffer } | undefined {
  const rest: Buffer = Object.assign([...slot], { hasAsync: slot.hasAsync })
  rest[0] = (rest[0] as string).slice(FRAGMENT_START.length)
  const element = parseOpeningTag(rest[0])
  if (!element) return

  rest[0] = rest[0].replace(FIRST_TAG, '')
  const last = (rest.pop() as string).slice(0, -FRAGMENT_END.length)
  const name = element.type as string
  if (isVoidTag(name)) return !rest.length && ONLY_NOTES.test(last) ? { element, rest } : undefined

  const endTag = `</${name}>`
  const end = last.lastIndexOf(endTag)
  if (end < 0 || !ONLY_NOTES.test(last.slice(end + endTag.length))) return
  if (closesEarlier(name, [...rest, last.slice(0, end)])) return
  rest.push(last.slice(0, end) + endTag)
  return { element, rest }
}

/** True if `inside` closes an element of that name that it has not opened. A component's buffer closes what it opens. */
function closesEarlier(name: string, inside: Item[]): boolean {
  let depth = 0
  for (const [, slash, tag] of inside.filter(item => typeof item === 'string').join('').matchAll(CLOSABLE_TAG)) {
    if (tag === name) depth += slash ? -1 : 1
    if (depth < 0) return true
  }
  return false
}
