import { createApp } from '../../support/apps'
import { SHARING_FILES } from './handovers'
import { PREFETCH_FILES } from './prefetch-pages'
import { WAYS_FILE } from './ways'

/** The app that the suites share, with its generated files. */
export const createSite = options => createApp('site', { ...options, files: { 'composables/ways.js': WAYS_FILE, ...SHARING_FILES, ...PREFETCH_FILES } })
