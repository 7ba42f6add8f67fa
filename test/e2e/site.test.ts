import { describe } from 'vitest'
import { createApp } from '../support/apps'
import { useApp } from '../support/hooks'
import { testNavigation } from './suites/navigation'
import { testPageState } from './suites/page-state'
import { testRows } from './suites/rows'
import { testServer } from './suites/server'
import { testTrees } from './suites/trees'

const app = useApp(() => ({ rootDir: createApp('site', { config: 'pageDependencies.checkComposableCalled=false' }) }))

describe('serves and hydrates', () => testRows(app))
describe('on the server', () => testServer(app))
describe('property', () => testTrees(app))
describe('navigation', () => testNavigation(app))
describe('page state', () => testPageState(app))
