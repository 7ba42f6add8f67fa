// Generated templates in one built app. `SEED` and `RUNS` vary them.
import fc from 'fast-check'
import { afterEach, describe, expect } from 'vitest'
import { createApp } from '../support/apps'
import { useApp } from '../support/hooks'
import { sampleApps, testAround } from './twins/around'
import { testTwins, twinSample } from './twins/compare'
import { elementSample, testElement } from './twins/element'
import { sampleHeads, testHead } from './twins/head'
import { sampleHolds, testHeld } from './twins/held'
import { takeServerProblems } from './twins/log'
import { orderSample, testOrder } from './twins/order'
import { toFiles } from './twins/places'
import { testSharing } from './twins/sharing'
import { testVisitors, VISITOR_FILES } from './twins/visitors'

// The compatibility runs set the other two, each to its own.
const { TWINS_SEED = 20261224, TWINS_RUNS = 16, SEED = TWINS_SEED, RUNS = TWINS_RUNS } = process.env
const options = { seed: Number(SEED), numRuns: Number(RUNS), unbiased: true }
const samples = [twinSample, orderSample, elementSample].flatMap(kind => fc.sample(kind, options)).map((sample, index) => ({ ...sample, index }))
const [twins, orders, elements] = [0, 1, 2].map(kind => samples.slice(kind * options.numRuns, (kind + 1) * options.numRuns))

const app = useApp(() => ({ rootDir: createApp('twins', { files: { ...toFiles(samples), ...VISITOR_FILES } }) }))

// A test whose plain slot may log something takes that out, and compares it.
afterEach(async () => expect(await takeServerProblems(app), 'the server\'s log').toEqual([]))

describe('beside a plain slot', () => testTwins(app, twins))
describe('with no twin', () => testOrder(app, orders))
describe('the element of NuxtPageAttrs', () => testElement(app, elements))
describe('with the page\'s keys and state', () => testSharing(app, options))
describe('with many visitors', () => testVisitors(app))
describe('the app around the slot', () => testAround(app, sampleApps(options)))
describe('a held page', () => testHeld(app, sampleHolds(options)))
describe('the head', () => testHead(app, sampleHeads(options)))
