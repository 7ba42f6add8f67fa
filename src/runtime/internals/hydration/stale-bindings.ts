// Hydration corrects text, but not `class` and `style`. The state behind those may have changed while a slot waited to hydrate.
import { stringifyStyle } from '@vue/shared'
import { mergeProps, normalizeStyle, onBeforeMount } from 'vue'
import type { VNode } from 'vue'
import { perApp } from '../../app-state'
import type { Instance } from '../component/instance'
import { FULL_PROPS } from '../component/slot'
import { appOf } from '../nuxt/app'
import { findPendingSuspense } from '../component/suspense'

/** Of Vue's `PatchFlags`. */
const FLAGS = { class: 2, style: 4 }

/** With this id an effect runs before every mounted hook, which may write to the elements too. */
const FIRST = { id: -1 }

type Compiled = VNode & { dynamicProps?: string[], ctx?: { subTree?: { dynamicChildren?: unknown } } }
type Bindable = keyof typeof FLAGS
type Style = Record<string, string>

/** The static class and style that components have handed to their root. */
type Static = { class?: string, style?: Style }

/**
 * What an element's attributes were before a script, a directive or a function ref wrote to them, from its first use until the app
 * has hydrated. What a script has written before that cannot be told from the server's HTML.
 */
const firstValueReaderOf = /* @__PURE__ */ perApp((nuxtApp) => {
  const firstValues = new WeakMap<Node, Record<string, string>>()

  function note(records: MutationRecord[]): void {
    for (const { target, attributeName, oldValue } of records) {
      firstValues.set(target, { [attributeName as string]: oldValue ?? '', ...firstValues.get(target) })
    }
  }

  const observer = new MutationObserver(note)
  observer.observe(document, { subtree: true, attributeFilter: ['class', 'style', 'href'], attributeOldValue: true })
  nuxtApp.hook('app:suspense:resolve', () => {
    note(observer.takeRecords())
    observer.disconnect()
  })

  return (element: Element, name: string): string => {
    note(observer.takeRecords())
    return firstValues.get(element)?.[name] ?? element.getAttribute(name) ?? ''
  }
})

/** What a script writes to before the app starts, or what the app wants to be left as it is. */
const LEFT_ALONE = '[data-prehydrate-id], [data-allow-mismatch]:not([data-allow-mismatch=text])'

/**
 * In setup. Brings the bound classes and styles in the slot up to date, once all of it has hydrated.
 * Returns a function to call on a new query, which makes this include the `href` of each link.
 */
export function correctAfterHydration(slot: Instance): () => void {
  const readServed = firstValueReaderOf(appOf(slot))
  let includesLinks = false

  function correct(vnode: Compiled | null | undefined, handed: Static = {}): void {
    if (!vnode) return
    const { component, suspense, children, type, props, el: element } = vnode

    // A component that has not hydrated stands as a `div`, whatever its node is.
    if (typeof type === 'string' && element instanceof Element) {
      if (element.matches(LEFT_ALONE)) return
      if (props?.class && isBound(vnode, 'class')) correctClass(element, props.class, readServed(element, 'class'), handed)
      if (props?.style && isBound(vnode, 'style')) correctStyle(element as HTMLElement, vnode, readServed(element, 'style'), handed)
      if (includesLinks && props?.href) correctLink(element as HTMLAnchorElement, props.href, readServed(element, 'href'))
    }
    if (Array.isArray(children)) children.forEach(child => correct(child as VNode))
    if (suspense) correct(suspense.activeBranch)
    if (!component) return

    const ifStatic = (name: Bindable): unknown => isBound(vnode, name) ? undefined : props?.[name]
    correct(component.subTree, mergeProps(handed, { class: ifStatic('class'), style: ifStatic('style') }))
  }

  const effect = Object.assign(() => correct(slot.subTree), FIRST)
  onBeforeMount(() => findPendingSuspense(slot)?.effects.push(effect))
  return () => includesLinks = true
}

/** A host may add a trailing slash. */
const pageOf = ({ host, pathname }: HTMLAnchorElement | Location): string => `${host}${pathname}`.replace(/\/$/, '')

/** A script may have added to a link's query, to hand a campaign's parameters on. A link to the page itself may be a toggle. */
function correctLink(link: HTMLAnchorElement, href: string, served: string): void {
  if (href === served) return
  const { host, search } = link
  const page = pageOf(link)
  link.setAttribute('href', href)

  // Only a link to a page has a host. A custom element may have any `search`, or none.
  const hasAddedQuery = host && search.startsWith(link.search ? `${link.search}&` : '?')
  if (hasAddedQuery && page === pageOf(link) && page !== pageOf(location)) link.search = search
}

/** A class too many may be a script's. Only one that was not served shows that the state has changed. */
function correctClass(element: Element, names: string, served: string, handed: Static): void {
  const known = `${served} ${handed.class ?? ''}`.split(/\s/)
  if (names.split(/\s/).some(name => name && !known.includes(name))) element.setAttribute('class', names)
}

/** Drops each `;` that no declaration follows. At one in a data URL with brackets, Vue's parser would cut off the rest. */
const parse = (style: string): Style => normalizeStyle([style.replace(/;(?![\s\w-]*:)/g, '')]) as Style

function correctStyle(element: HTMLElement, { props, dirs }: VNode, served: string, handed: Static): void {
  const { style } = element
  const mayBeHiddenByShow = style.display === 'none' && dirs?.some(({ value }) => !value)
  const wanted = stringifyStyle(props?.style) + (mayBeHiddenByShow ? ';display:none' : '')
  const known = `${served};${stringifyStyle(handed.style)}`
  const declared = parse(known)
  if (Object.entries(parse(wanted)).every(([name, value]) => value === declared[name])) return

  // A style lists its longhands, so those that others have set can be put back one by one. In a shorthand with a variable they are empty.
  const longhands = document.createElement('i').style
  longhands.cssText = known
  const declarations = [...style].map(name => [name, style.getPropertyValue(name), style.getPropertyPriority(name)] as const)

  // All of it, because a shorthand by itself would wipe the longhands after it.
  style.cssText += wanted
  for (const [name, value, priority] of declarations) {
    if (value && value !== longhands.getPropertyValue(name)) style.setProperty(name, value, priority)
  }
}

/** A render function gives no hints, so any of its attributes may be bound. */
function isBound({ patchFlag, dynamicProps, ctx }: Compiled, name: Bindable): unknown {
  if (patchFlag > 0) return patchFlag & (FLAGS[name] | FULL_PROPS) || dynamicProps?.includes(name)
  return patchFlag === 0 && !ctx?.subTree?.dynamicChildren
}
