// Heavy pages, built with more and more of the module. Each part that a build does not use is a plain slot.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { createApp, PLAIN_SLOT, replaceIn, repo } from '../support/apps'

const PARTS = ['PageDependency', 'PageOutlet', 'PageTeleport', 'PageAttrs']

const BARE_STORAGE = `import { AsyncLocalStorage } from 'node:async_hooks'
export default defineNitroPlugin(({ h3App }) => {
  const [storage, { handler }] = [new AsyncLocalStorage(), h3App]
  h3App.handler = event => storage.run({}, handler, event)
})`

function createHeavyApp(name, { fixture = 'heavy', parent, isInstalled = true, parts = [], hasState, files } = {}) {
  const dir = createApp(fixture, {
    parent,
    name: `${fixture}-${name}`,
    config: isInstalled ? 'modules.0=nuxt-page-dependencies\npageDependencies.checkComposableCalled=false' : '',
    files: {
      'server/api/usage.js': readFileSync(join(repo, 'test/fixtures/cost/server/api/usage.js'), 'utf8'),
      'composables/finish.js': `export const finishPage = async () => ${parts.length ? 'renderPageDependencies()' : 'null'}`,
      ...Object.fromEntries(PARTS.map(part => [`components/${part}.vue`, PLAIN_SLOT])),
      ...files,
    },
  })
  for (const part of parts) replaceIn(dir, new RegExp(`(?<=</?)${part}`, 'g'), `Nuxt${part}`)
  if (!hasState) return dir
  replaceIn(dir, 'useState(\'title\', () => \'None\')', 'usePageState(\'title\', \'None\')')
  return replaceIn(dir, 'useState(\'title\').value = data.value', 'providePageState(\'title\', data)')
}

const createPlain = () => createHeavyApp('plain', { isInstalled: false })

/** A page of about 2,000 components. The first is the baseline. */
export const HEAVY_APPS = {
  'no module': createPlain,
  'no module again': createPlain,
  'a bare AsyncLocalStorage': () => createHeavyApp('storage', { isInstalled: false, files: { 'server/plugins/storage.js': BARE_STORAGE } }),
  'only installed': () => createHeavyApp('installed'),
  'wrapper and call': () => createHeavyApp('wrapper', { parts: ['PageDependency'] }),
  'and page state': () => createHeavyApp('state', { parts: ['PageDependency'], hasState: true }),
  'and outlets and attributes': () => createHeavyApp('all', { parts: PARTS, hasState: true }),
}

/** A dashboard of Nuxt UI's components, in `parent`, where that library is installed. The first is the baseline. */
export function listDashboardApps(parent) {
  const dashboard = { fixture: 'heavy-ui', parent }
  const createPlainDashboard = () => createHeavyApp('plain', { ...dashboard, isInstalled: false })
  return {
    'no module': createPlainDashboard,
    'no module again': createPlainDashboard,
    'every feature': () => createHeavyApp('all', { ...dashboard, parts: PARTS, hasState: true }),
  }
}
