import { describe } from 'vitest'
import { buildAndServe, createApp } from '../support/apps.js'
import { useApp } from '../support/hooks.js'
import { testNavigation } from './suites/navigation.js'
import { testPageState } from './suites/page-state.js'
import { testRows } from './suites/rows.js'
import { testServer } from './suites/server.js'
import { testTrees } from './suites/trees.js'

const app = useApp(() => buildAndServe(createApp('site', { config: 'pageDependencies.checkComposableCalled=false' })))

describe('serves and hydrates', () => testRows(app))
describe('on the server', () => testServer(app))
describe('property', () => testTrees(app))
describe('navigation', () => testNavigation(app))
describe('page state', () => testPageState(app))
