// What an element's attributes were before a script, a directive or a function ref wrote to them while the app hydrates.
import { perApp } from '../../app-state'

type AttributeName = 'class' | 'style' | 'href'
type ReadServed = (element: Element, name: AttributeName) => string

/** From its first use until the app has hydrated. What a script has written before that cannot be told from the server's HTML. */
export const servedAttributesOf = /* @__PURE__ */ perApp((nuxtApp): ReadServed => {
  const firstValues = { class: new WeakMap<Node, string>(), style: new WeakMap<Node, string>(), href: new WeakMap<Node, string>() }

  function note(records: MutationRecord[]): void {
    for (const { target, attributeName, oldValue } of records) {
      const values = firstValues[attributeName as AttributeName]
      if (!values.has(target)) values.set(target, oldValue ?? '')
    }
  }

  const observer = new MutationObserver(note)
  observer.observe(document, { subtree: true, attributeFilter: Object.keys(firstValues), attributeOldValue: true })
  nuxtApp.hook('app:suspense:resolve', () => {
    note(observer.takeRecords())
    observer.disconnect()
  })

  return (element, name) => {
    note(observer.takeRecords())
    return firstValues[name].get(element) ?? element.getAttribute(name) ?? ''
  }
})
