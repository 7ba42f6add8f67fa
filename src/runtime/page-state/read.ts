// What the two readers of page state have in common.
import type { Context } from '../context/context'
import { findInBrowser } from './browser'
import { findOnServer } from './server'
import { noOwnerError, pageStateOf } from './store'
import type { PageStateStore } from './store'
import { useNuxtApp } from '#app/nuxt'

export const findEntries: typeof findOnServer = import.meta.server ? findOnServer : findInBrowser

/** The page state that the caller may read. Throws where that could be another visitor's. */
export function useReadableStore({ nuxtApp }: Context, composable: string, key: string): PageStateStore {
  if (!import.meta.server) return pageStateOf(useNuxtApp())
  if (!nuxtApp) throw noOwnerError(composable, key)
  return pageStateOf(nuxtApp)
}
