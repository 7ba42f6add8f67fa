// Only in apps with Vapor components, which a walk of the tree cannot see into.
import { findInstance } from '../internals/instance'
import type { Instance } from '../internals/instance'
import { onDeferHydration } from '../internals/nuxt'
import { isCutOff } from '../internals/vapor'
import type { NuxtApp } from '#app/nuxt'

type App = NuxtApp & { _cutOffRoots?: Instance[] }

/** Notes each `<NuxtPage>` that hydrates inside a Vapor layout. Neither the tree nor a Suspense leads to it. */
export function followCutOffRoots(nuxtApp: App): void {
  onDeferHydration(nuxtApp, () => {
    const instance = findInstance()
    if (instance && isCutOff(instance)) (nuxtApp._cutOffRoots ||= []).push(instance)
  })
}

export function cutOffRootsOf(nuxtApp: App): Instance[] {
  return nuxtApp._cutOffRoots ?? []
}
