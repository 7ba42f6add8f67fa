import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { createApp, nuxt, repo } from './apps.js'

const config = 'vite.define.__VUE_PROD_HYDRATION_MISMATCH_DETAILS__=false'

export async function buildWithModule(name = 'cost-module', files = {}) {
  const dir = createApp('cost', { name, config, files })
  await nuxt('build', dir)
  return dir
}

/** The same app without the module: the wrapper is a plain slot, and the page awaits nothing in place of the call. */
export function buildBaseline() {
  return buildWithModule('cost-plain0', {
    'nuxt.config.js': 'export default {}',
    'components/NuxtPageDependency.vue': '<template><slot /></template>',
    'pages/index.vue': readFileSync(join(repo, 'test/fixtures/cost/pages/index.vue'), 'utf8').replace('renderPageDependencies()', 'null'),
  })
}

/** The client's scripts, and the sum of their gzipped sizes. */
export function measureClient(dir) {
  const assets = join(dir, '.output/public/_nuxt')
  const scripts = readdirSync(assets).filter(file => file.endsWith('.js')).map(file => readFileSync(join(assets, file), 'utf8'))
  return { scripts, gzipped: scripts.reduce((sum, script) => sum + gzipSync(script, { level: 9 }).length, 0) }
}
