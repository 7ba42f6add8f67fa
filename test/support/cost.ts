import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { createApp, repo } from './apps'

/** The app that the costs are measured on. Names have one length, so that paths add no bytes. */
export function createCostApp(name = 'module', files = {}) {
  return createApp('cost', { name: `cost-${name}`, config: 'vite.define.__VUE_PROD_HYDRATION_MISMATCH_DETAILS__=false', files })
}

export const readCostFile = file => readFileSync(join(repo, 'test/fixtures/cost', file), 'utf8')

/** The same app without the module: the wrapper is a plain slot, and the page awaits nothing in place of the call. */
export function createBaseline() {
  return createCostApp('plain0', {
    'nuxt.config.js': 'export default {}',
    'components/NuxtPageDependency.vue': '<template><slot /></template>',
    'pages/index.vue': readCostFile('pages/index.vue').replace('renderPageDependencies()', 'null'),
  })
}

/** The client's scripts in a build's `output`, and the sum of their gzipped sizes. */
export function measureClient(output) {
  const assets = join(output, 'public/_nuxt')
  const scripts = readdirSync(assets).filter(file => file.endsWith('.js')).map(file => readFileSync(join(assets, file), 'utf8'))
  return { scripts, gzipped: scripts.reduce((sum, script) => sum + gzipSync(script, { level: 9 }).length, 0) }
}
