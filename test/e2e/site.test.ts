import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { onOtherNodes, useApp } from '../support/hooks'
import { testBesideVue } from './suites/beside-vue'
import { testDashboard } from './suites/dashboard'
import { testFetches } from './suites/fetches'
import { testIsolation } from './suites/isolation'
import { testLikeVue } from './suites/like-vue'
import { testNavigation } from './suites/navigation'
import { testOutletNavigation } from './suites/outlet-navigation'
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

const app = useApp(() => ({ rootDir: createSite({ config: 'pageDependencies.checkComposableCalled=false' }) }))

// Nuxt falls back on Nitro 2 without a word.
it('is built with the Nitro that the run is for', () => {
  const { versions } = JSON.parse(readFileSync(join(app.outputDir(), 'nitro.json'), 'utf8'))
  expect(versions.nitro.split('.')[0]).toBe(process.env.TEST_NITRO || '2')
})

describe('serves and hydrates', () => testRows(app))
describe('on the server', () => testServer(app))
describe('in unusual places', () => testPlaces(app))
describe('isolation', () => testIsolation(app))
describe('shared functions', () => testSharing(app))
describe('fetches', () => testFetches(app))
describe('property', () => testTrees(app))
describe('navigation', () => testNavigation(app))
describe('page state', () => testPageState(app))
describe('outlets', () => testOutlets(app))
describe('outlets, navigating', () => testOutletNavigation(app))
describe('outlets, like Vue', () => testLikeVue(app))
describe('outlets, beside Vue', () => testBesideVue(app))
describe('a dashboard', () => testDashboard(app))
describe('a random walk', () => testWalk(app))
describe('recipes', () => testRecipes(app))

// Each Node has another AsyncLocalStorage, or another order of microtasks in it.
onOtherNodes(app, (served) => {
  testIsolation(served)
  testSharing(served)
  testRows(served, /plain composable|a block sets/)
})
