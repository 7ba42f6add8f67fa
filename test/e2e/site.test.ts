import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { BUN, onOtherRuntimes, OTHER_NODES, useApp } from '../support/hooks'
import { generateSite } from './helpers/generated-site'
import { createSite } from './helpers/site'
import { hasLazyHydration, hydratesWithoutQuery, nitroVersion, sharesKeys } from './helpers/stack'
import { testAttrs } from './suites/attrs/element'
import { testAttributeNames } from './suites/attrs/names'
import { testCallers } from './suites/context/callers'
import { testIsolation } from './suites/context/isolation'
import { testSharing } from './suites/context/sharing'
import { testRecipes } from './suites/docs/recipes'
import { testOrder } from './suites/entries/order'
import { testRandomNavigations } from './suites/entries/random-navigations'
import { testFetches } from './suites/gate/fetches'
import { testLateSlots } from './suites/gate/late-slots'
import { testNavigation } from './suites/gate/navigation'
import { testPrefetches } from './suites/gate/prefetches'
import { testRequests } from './suites/gate/requests'
import { testRouteChange } from './suites/gate/route-change'
import { testSharedKeys } from './suites/gate/shared-keys'
import { testSituations } from './suites/gate/situations'
import { testDeferredRoute } from './suites/hold/deferred-route'
import { testHeldPages } from './suites/hold/held-pages'
import { testFilling } from './suites/outlets/filling'
import { testOutletNavigation } from './suites/outlets/navigation'
import { testRandomTeleports } from './suites/outlets/random-trees'
import { testRounds } from './suites/outlets/rounds'
import { testTeleportFeatures } from './suites/outlets/teleport-features'
import { testLazyProviders } from './suites/page-state/lazy-providers'
import { testPageState } from './suites/page-state/values'
import { testBoundaries } from './suites/settle/boundaries'
import { testRandomTrees } from './suites/settle/random-trees'
import { testGenerated } from './suites/tooling/generated'

const SUITES = {
  'gate/situations': testSituations,
  'gate/requests': testRequests,
  'gate/fetches': testFetches,
  'gate/shared-keys': testSharedKeys,
  'gate/prefetches': testPrefetches,
  'gate/navigation': testNavigation,
  'gate/route-change': testRouteChange,
  'gate/late-slots': testLateSlots,
  'context/callers': testCallers,
  'context/isolation': testIsolation,
  'context/sharing': testSharing,
  'settle/boundaries': testBoundaries,
  'settle/random-trees': testRandomTrees,
  'hold/held-pages': testHeldPages,
  'page-state/values': testPageState,
  'page-state/lazy-providers': testLazyProviders,
  'entries/order': testOrder,
  'entries/random-navigations': testRandomNavigations,
  'attrs/element': testAttrs,
  'attrs/names': testAttributeNames,
  'outlets/filling': testFilling,
  'outlets/navigation': testOutletNavigation,
  'outlets/rounds': testRounds,
  'outlets/teleport-features': testTeleportFeatures,
  'outlets/random-trees': testRandomTeleports,
  'docs/recipes': testRecipes,
}

/** These need prerendered pages, and so an app of their own. */
const GENERATED_SUITES = {
  'tooling/generated': testGenerated,
  'hold/deferred-route': testDeferredRoute,
}

/** The suites that only some versions can run. */
const CAN_RUN = { 'gate/shared-keys': sharesKeys, 'page-state/lazy-providers': hasLazyHydration, 'hold/deferred-route': hydratesWithoutQuery }

function defineSuites(suites, app) {
  for (const [name, define] of suites) describe.runIf(CAN_RUN[name] ?? true)(name, () => define(app))
}

// `TEST_SUITES` names suites, or folders of them. A compatibility run takes those that touch what differs in its stack.
const starts = process.env.TEST_SUITES?.split(',') ?? ['']
const choose = (suites, among = starts) => Object.entries(suites).filter(([name]) => among.some(start => name.startsWith(start)))
const unknown = starts.find(start => !choose({ ...SUITES, ...GENERATED_SUITES }, [start]).length)
if (unknown) throw new Error(`TEST_SUITES has "${unknown}", but the name of no suite starts with that. See site.test.ts.`)

const app = useApp(() => ({ rootDir: createSite({ config: 'pageDependencies.checkComposableCalled=false' }) }))

// Nuxt falls back on Nitro 2 without a word.
it('is built with the Nitro that the run is for', () => {
  const { versions } = JSON.parse(readFileSync(join(app.outputDir(), 'nitro.json'), 'utf8'))
  expect(versions.nitro.split('.')[0]).toBe(nitroVersion)
})

defineSuites(choose(SUITES), app)

if (choose(GENERATED_SUITES).length) {
  describe('generated', () => defineSuites(choose(GENERATED_SUITES), useApp(generateSite)))
}

// Each has another AsyncLocalStorage, and Bun has another call stack.
onOtherRuntimes([...OTHER_NODES, ...BUN], app, (served, runtime) => {
  // Bun's storage is empty in the `then` of an object that an async function returns.
  testIsolation(served, { mayRefuse: BUN.includes(runtime) ? ['thenable'] : [] })
  testSharing(served)
  testSituations(served, /plain composable|a block sets/)
})
