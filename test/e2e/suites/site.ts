import { createRequire } from 'node:module'
import { join } from 'node:path'
import { createApp, workspace } from '../../support/apps'
import { WAYS_FILE } from './ways'

const { version } = createRequire(join(workspace, 'index.js'))('nuxt/package.json')

/** Nuxt 3.15 has no `hydrate-*` attributes. */
export const hasLazyHydration = !version.startsWith('3.15.')

export const BOUNDARIES = ['NuxtErrorBoundary', 'NuxtClientFallback']
/** On Nuxt 3 the first catches nothing on the server, and the second misses what fails deep inside it. */
export const hasFullBoundaries = !version.startsWith('3.')

// A streamed response has sent its status before the page runs. Nuxt does not stream to crawlers.
export const WHOLE_RESPONSE = { 'user-agent': 'Googlebot' }

export const createSite = options => createApp('site', { ...options, files: { 'composables/ways.js': WAYS_FILE } })
