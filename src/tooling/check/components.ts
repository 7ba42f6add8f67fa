// Which component a tag stands for, as Nuxt finds it.
import type { Component } from '@nuxt/schema'
import { COMPONENTS } from '../public-names'

export type RegisteredComponent = Pick<Component, 'pascalName' | 'filePath' | 'export'>

/** These render nothing but their slots, or the next route. */
const BUILT_IN = ['Transition', 'TransitionGroup', 'KeepAlive', 'Teleport', 'Suspense', 'RouterLink', 'RouterView']

/** The same for each spelling of a name, such as `AppPage` and `app-page`. */
export function toComponentId(name: string): string {
  return name.replace(/[^\p{L}\p{N}]/gu, '').toLowerCase()
}

/** Returns a function that gives the files of a name: a `.client` and a `.server` one may share it. Nothing if the name is unknown. */
export function indexComponents(components: RegisteredComponent[]): (name: string) => RegisteredComponent[] | undefined {
  const byId = new Map<string, RegisteredComponent[]>()
  for (const component of components) {
    const id = toComponentId(component.pascalName)
    byId.set(id, [...byId.get(id) ?? [], component])
  }
  for (const name of [...BUILT_IN, ...Object.keys(COMPONENTS)]) byId.set(toComponentId(name), [])

  return (name) => {
    const id = toComponentId(name)
    return byId.get(id) ?? byId.get(id.replace(/^lazy/, ''))
  }
}
