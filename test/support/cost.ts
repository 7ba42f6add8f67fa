import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { createApp, repo } from './apps'

/** The app that the costs are measured on. Names have one length, so that paths add no bytes. */
export function createCostApp(name = 'module', files = {}) {
  return createApp('cost', { name: `cost-${name}`, config: 'vite.define.__VUE_PROD_HYDRATION_MISMATCH_DETAILS__=false', files })
}

const SLOT = '<template><slot /></template>'
const readCostFile = file => readFileSync(join(repo, 'test/fixtures/cost', file), 'utf8')

/** The same app without the module: the wrapper is a plain slot, and the page awaits nothing in place of the call. */
export function createBaseline() {
  return createCostApp('plain0', {
    'nuxt.config.js': 'export default {}',
    'components/NuxtPageDependency.vue': SLOT,
    'pages/index.vue': readCostFile('pages/index.vue').replace('renderPageDependencies()', 'null'),
  })
}

const STATE = {
  'layouts/default.vue': readCostFile('layouts/default.vue').replace('</script>', 'const title = usePageState("title", "")\n</script>').replace('<Crumbs />', '<Crumbs />{{ title }}'),
  'pages/index.vue': readCostFile('pages/index.vue').replace('if (query.fail)', 'providePageState("title", "Page")\n$&'),
}

const each = 'v-for="index in Number(query.outlets ?? 3)"'
const MARKUP = {
  'layouts/default.vue': STATE['layouts/default.vue'].replace('<slot />', `<NuxtPageOutlet ${each} :name="index" />$&`),
  'pages/index.vue': STATE['pages/index.vue'].replace('</main>', `<NuxtPageTeleport ${each} :to="index">Tool</NuxtPageTeleport>$&`),
}

/** The same app with page state. */
export const createStateApp = () => createCostApp('states', STATE)

/** The same again, with a list in place of the single value. */
export const createListApp = () => createCostApp('listed', {
  ...STATE,
  'layouts/default.vue': STATE['layouts/default.vue'].replace('usePageState("title", "")', 'usePageStateList("title")'),
})

/** With page state, and an element whose attributes wait for it. */
export const createAttrsApp = () => createCostApp('attrs0', {
  ...STATE,
  'layouts/default.vue': STATE['layouts/default.vue'].replace('<slot />', '<NuxtPageAttrs><div :class="title">$&</div></NuxtPageAttrs>'),
})

/** With page state and outlets. */
export const createOutletsApp = (name = 'outlet', files = {}) => createCostApp(name, { ...MARKUP, ...files })

/** With each feature, and a `.client` page. */
export const createFullApp = () => createCostApp('entire', {
  ...MARKUP,
  'layouts/default.vue': MARKUP['layouts/default.vue'].replace('usePageState("title", "")', 'usePageStateList("title")')
    .replace('<slot />', '<NuxtPageAttrs><div :class="title">$&</div></NuxtPageAttrs>'),
  'pages/browser.client.vue': '<template><main /></template>',
})

/** The baseline for outlets: the same templates, but both components are plain slots. */
export const createSlotsApp = () => createCostApp('slots0', { ...MARKUP, 'components/NuxtPageOutlet.vue': SLOT, 'components/NuxtPageTeleport.vue': SLOT })

/** The client's scripts in a build's `output`, and the sum of their gzipped sizes. */
export function measureClient(output) {
  const assets = join(output, 'public/_nuxt')
  const scripts = readdirSync(assets).filter(file => file.endsWith('.js')).map(file => readFileSync(join(assets, file), 'utf8'))
  return { scripts, gzipped: scripts.reduce((sum, script) => sum + gzipSync(script, { level: 9 }).length, 0) }
}
