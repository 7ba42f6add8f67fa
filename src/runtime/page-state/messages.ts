import { isWrapped } from '../gate/places'
import { describeComponent } from '../internals/describe'
import type { Instance } from '../internals/instance'
import type { Provided, State } from './state'
import { peekEntries } from './store'
import type { Entry } from './store'

export function noContextError(composable: string, key: string): Error {
  const call = `[nuxt-page-dependencies] ${composable}(${JSON.stringify(key)})`
  return new Error(import.meta.server || import.meta.dev
    ? `${call} found no component to own it. Call it in a component's setup, or in a function that setup calls. If a composable calls another, or a store's action, after an \`await\`, move that call above the \`await\`, or move ${composable}() into the first.`
    : `${call} has no owner: call it from setup`)
}

export function noteRead(state: State, key: string, reader: Instance): void {
  state.readers ||= new Map()
  state.readers.set(key, (state.readers.get(key) ?? new Set<Instance>()).add(reader))
}

/** Warns if the server's HTML is going to lack the value that `entry` brings. */
export function warnIfMissed(state: State, entry: Entry<Provided>): void {
  const { key, owner, value } = entry
  if (value.lazy) {
    return console.warn(`[nuxt-page-dependencies] ${describeComponent(owner)} provides the page state ${JSON.stringify(key)}, but is lazily hydrated. It does not run when the layout hydrates, so the server's HTML leaves the value out. Provide it from the page, or remove the hydrate-* attribute.`)
  }
  const readers = state.readers?.get(key)
  if (!readers || peekEntries(state, key)[0] !== entry) return
  state.readers?.delete(key)
  for (const reader of readers) {
    if (reader === owner) continue
    const fix = isWrapped(reader)
      ? 'Call providePageState() before `await renderPageDependencies()`.'
      : 'Wrap it, or the part of it that shows the value, in <NuxtPageDependency>.'
    console.warn(`[nuxt-page-dependencies] ${describeComponent(reader)} rendered the page state ${JSON.stringify(key)} before ${describeComponent(owner)} provided it, so the server's HTML lacks the value. ${fix}`)
  }
}
