import { readdirSync, readFileSync, rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { describe } from 'vitest'
import { testIsolation } from '../e2e/suites/context/isolation'
import { testOutletSituations } from '../e2e/suites/outlets/filling'
import { testPrefetches } from '../e2e/suites/gate/prefetches'
import { testSituations } from '../e2e/suites/gate/situations'
import { createSite } from '../e2e/helpers/site'
import { nuxt } from '../support/commands'
import { useApp } from '../support/hooks'

// The whole site would take most of this run's time to build.
const NEEDED = {
  'pages': ['index', 'gate', 'context', 'outlets'],
  'pages/gate': ['call', 'composable', 'composable-then', 'blocks', 'middleware', 'prefetches'],
  'pages/context': ['sweep', 'crowd', 'requesting'],
  'pages/outlets': ['fill'],
  'layouts': ['default', 'bare', 'outlet', 'attrs'],
}

async function serveWorker(parent, nodeCompat) {
  const dir = createSite({ name: `worker-${nodeCompat}`, parent, config: `nitro.preset=cloudflare_module\nnitro.cloudflare.nodeCompat=${nodeCompat}\npageDependencies.checkComposableCalled=false` })
  for (const [folder, needed] of Object.entries(NEEDED)) {
    const others = readdirSync(join(dir, folder)).filter(name => !needed.includes(name.replace('.vue', '')))
    for (const name of others) rmSync(join(dir, folder, name), { recursive: true })
  }
  await nuxt('build', dir)
  const { Miniflare, Response } = createRequire(join(dir, 'index.js'))('miniflare')
  const modulesRoot = join(dir, '.output/server')
  const chunks = readdirSync(modulesRoot, { recursive: true }).filter(file => file.endsWith('.mjs') && file !== 'index.mjs')
  const worker = new Miniflare({
    // Otherwise Miniflare downloads request data from Cloudflare.
    cf: false,
    host: '127.0.0.1',
    compatibilityDate: '2025-01-01',
    compatibilityFlags: nodeCompat ? ['nodejs_compat'] : [],
    modulesRoot,
    modules: ['index.mjs', ...chunks].map(file => ({ type: 'ESModule', path: join(modulesRoot, file) })),
    serviceBindings: {
      ASSETS: ({ url }) => new Response(readFileSync(join(dir, '.output/public', new URL(url).pathname)), { headers: { 'content-type': url.endsWith('.css') ? 'text/css' : 'text/javascript' } }),
    },
  })
  return { host: (await worker.ready).origin, stop: () => worker.dispose() }
}

export function testWorkers(getParent) {
  describe.for([true, false])('a worker, run by workerd, with Node compatibility: %s', (nodeCompat) => {
    const app = useApp(() => serveWorker(getParent(), nodeCompat))
    testSituations(app, /plain composable|a block sets|middleware makes/)
    testOutletSituations(app, /above/)
    testPrefetches(app, /change of state|provides|call too|getter/)
    testIsolation(app, { hasStorage: nodeCompat, hasTimers: false })
  })
}
