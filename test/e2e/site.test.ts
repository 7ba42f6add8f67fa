import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { BUN, onOtherRuntimes, OTHER_NODES, useApp } from '../support/hooks'
import { testAttrs } from './suites/attrs'
import { testBesideVue } from './suites/beside-vue'
import { testDashboard } from './suites/dashboard'
import { testEarly } from './suites/early'
import { testFetches } from './suites/fetches'
import { testIsolation } from './suites/isolation'
import { testLikeVue } from './suites/like-vue'
import { testNavigation } from './suites/navigation'
import { testOutletNavigation } from './suites/outlet-navigation'
import { testOutletOrder } from './suites/outlet-order'
import { testOutlets } from './suites/outlets'
import { testPageState } from './suites/page-state'
import { testPlaces } from './suites/places'
import { testRecipes } from './suites/recipes'
import { testRows } from './suites/rows'
import { testServer } from './suites/server'
import { testSharing } from './suites/sharing'
import { createSite } from './suites/site'
import { testTrees } from './suites/trees'
import { testWalk } from './suites/walk'

const SUITES = {
  'rows': testRows,
  'server': testServer,
  'places': testPlaces,
  'isolation': testIsolation,
  'sharing': testSharing,
  'fetches': testFetches,
  'trees': testTrees,
  'navigation': testNavigation,
  'early': testEarly,
  'page-state': testPageState,
  'attrs': testAttrs,
  'outlets': testOutlets,
  'outlet-navigation': testOutletNavigation,
  'outlet-order': testOutletOrder,
  'like-vue': testLikeVue,
  'beside-vue': testBesideVue,
  'dashboard': testDashboard,
  'walk': testWalk,
  'recipes': testRecipes,
}

const app = useApp(() => ({ rootDir: createSite({ config: 'pageDependencies.checkComposableCalled=false' }) }))

// Nuxt falls back on Nitro 2 without a word.
it('is built with the Nitro that the run is for', () => {
  const { versions } = JSON.parse(readFileSync(join(app.outputDir(), 'nitro.json'), 'utf8'))
  expect(versions.nitro.split('.')[0]).toBe(process.env.TEST_NITRO || '2')
})

// A compatibility run may name the suites that touch what differs in its stack.
const chosen = process.env.TEST_SUITES ? process.env.TEST_SUITES.split(',') : Object.keys(SUITES)
for (const name of chosen) describe(name, () => SUITES[name](app))

// Each has another AsyncLocalStorage, and Bun has another call stack.
onOtherRuntimes([...OTHER_NODES, ...BUN], app, (served, runtime) => {
  // Bun's storage is empty in the `then` of an object that an async function returns.
  testIsolation(served, { mayRefuse: BUN.includes(runtime) ? ['thenable'] : [] })
  testSharing(served)
  testRows(served, /plain composable|a block sets/)
})
