import { isWrapped } from '../gate/places'
import type { Instance } from '../internals/instance'
import type { Entry, Store } from './store'

export function noContextError(composable: string, key: string): Error {
  const call = `[nuxt-page-dependencies] ${composable}(${JSON.stringify(key)})`
  return new Error(import.meta.server || import.meta.dev
    ? `${call} found no component to own it. Call it in a component's setup, or in a function that setup calls. If one composable calls another after an \`await\`, move that call above the \`await\`, or move ${composable}() into the first.`
    : `${call} has no owner: call it from setup`)
}

export function noteRead(store: Store, key: string, reader: Instance): void {
  store.readers ||= new Map()
  store.readers.set(key, (store.readers.get(key) ?? new Set<Instance>()).add(reader))
}

/** Warns about each component whose HTML lacks the value that `entry` now brings. */
export function warnIfReadEarly(store: Store, entry: Entry): void {
  const { key, owner } = entry
  const readers = store.readers?.get(key)
  if (!readers || store.entries.find(other => other.key === key) !== entry) return
  store.readers!.delete(key)
  for (const reader of readers) {
    if (reader === owner) continue
    const fix = isWrapped(reader)
      ? 'Call providePageState() before `await renderPageDependencies()`.'
      : 'Wrap it, or the part of it that shows the value, in <NuxtPageDependency>.'
    console.warn(`[nuxt-page-dependencies] ${describe(reader)} rendered the page state ${JSON.stringify(key)} before ${describe(owner)} provided it, so the server's HTML lacks the value. ${fix}`)
  }
}

function describe({ type }: Instance): string {
  return `<${type.name ?? type.__name ?? 'Anonymous'}>${type.__file ? ` (${type.__file})` : ''}`
}
