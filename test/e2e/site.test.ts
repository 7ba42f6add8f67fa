import { describe } from 'vitest'
import { useApp } from '../support/hooks'
import { testIsolation } from './suites/isolation'
import { testNavigation } from './suites/navigation'
import { testOutletNavigation } from './suites/outlet-navigation'
import { testOutlets } from './suites/outlets'
import { testPageState } from './suites/page-state'
import { testPlaces } from './suites/places'
import { testRecipes } from './suites/recipes'
import { testRows } from './suites/rows'
import { testServer } from './suites/server'
import { createSite } from './suites/site'
import { testTrees } from './suites/trees'

const app = useApp(() => ({ rootDir: createSite({ config: 'pageDependencies.checkComposableCalled=false' }) }))

describe('serves and hydrates', () => testRows(app))
describe('on the server', () => testServer(app))
describe('in unusual places', () => testPlaces(app))
describe('isolation', () => testIsolation(app))
describe('property', () => testTrees(app))
describe('navigation', () => testNavigation(app))
describe('page state', () => testPageState(app))
describe('outlets', () => testOutlets(app))
describe('outlets, navigating', () => testOutletNavigation(app))
describe('recipes', () => testRecipes(app))
