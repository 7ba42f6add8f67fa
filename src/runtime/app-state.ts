// Where each feature keeps its state for one Nuxt app, which on the server means for one request.
import type { NuxtApp } from '#app/nuxt'

// A symbol, so that an app that lists the fields of `nuxtApp` finds none of ours.
const KEY = Symbol.for('nuxt-page-dependencies')

type Holder = NuxtApp & { [KEY]?: Map<unknown, unknown> }

/** Returns a function that gives an app's own state, and creates it on first use. */
export function perApp<State extends object>(create: (nuxtApp: NuxtApp) => State): (nuxtApp: NuxtApp) => State {
  return (nuxtApp: Holder) => {
    const states = nuxtApp[KEY] ??= new Map()
    if (!states.has(create)) states.set(create, create(nuxtApp))
    return states.get(create)
  }
}
