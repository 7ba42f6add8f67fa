// Usage: npm run bench [-- size | heavy | dashboard | cpu | growth | browser | heap | build ...]
import { rmSync } from 'node:fs'
import { cpus } from 'node:os'
import { createRoot, installStack, NUXT_UI } from '../compat/install'
import { installLocally } from '../support/apps'
import { nuxt } from '../support/commands'
import { createAttrsApp, createBaseline, createCostApp, createListApp, createOutletsApp, createSlotsApp, createStateApp, measureClient } from '../support/cost'
import { createGrowthApp, createPlainGrowthApp } from '../support/growth'
import { benchBrowser, createBrowserApp } from './browser'
import { benchBuild } from './build'
import { benchCpu } from './cpu'
import { benchGrowth } from './growth'
import { HEAVY_APPS, listDashboardApps } from './heavy'
import { benchHeap, createHeapApp } from './server'

const builds = new Map()
function built(create) {
  if (!builds.has(create)) {
    const dir = create()
    builds.set(create, nuxt('build', dir).then(() => dir))
  }
  return builds.get(create)
}

async function builtAll(apps) {
  const dirs = {}
  for (const [name, create] of Object.entries(apps)) dirs[name] = await built(create)
  return dirs
}

const HEAVY_LOAD = { rounds: Number(process.env.ROUNDS ?? 10), requests: 120, turn: 8 }

const BENCHES = {
  async size() {
    const pairs = {
      'wrapper and call': [createCostApp, createBaseline],
      'page state': [createStateApp, createCostApp],
      'lists': [createListApp, createStateApp],
      'attributes': [createAttrsApp, createStateApp],
      'outlets': [createOutletsApp, createSlotsApp],
    }
    return Promise.all(Object.entries(pairs).map(async ([feature, apps]) => {
      const [ours, base] = (await Promise.all(apps.map(built))).map(dir => measureClient(`${dir}/.output`))
      return { feature, 'extra gzipped bytes': ours.gzipped - base.gzipped, 'extra scripts': ours.scripts.length - base.scripts.length }
    }))
  },
  heavy: async () => benchCpu(await builtAll(HEAVY_APPS), HEAVY_LOAD),
  async dashboard() {
    const root = await createRoot()
    try {
      const parent = await installStack(root, 'nuxt-4.7', { extra: NUXT_UI })
      return await benchCpu(await builtAll(listDashboardApps(parent)), HEAVY_LOAD)
    }
    finally {
      rmSync(root, { recursive: true })
    }
  },
  cpu: async () => benchCpu(await builtAll({ 'no module': createBaseline, 'module': createCostApp }), { rounds: 10, requests: 2000, turn: 100 }),
  growth: async () => benchGrowth([await built(createGrowthApp), await built(createPlainGrowthApp)]),
  browser: async () => benchBrowser(await built(createBrowserApp)),
  heap: async () => benchHeap(await built(createHeapApp)),
  build: benchBuild,
}

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(BENCHES)
const unknown = names.find(name => !Object.hasOwn(BENCHES, name))
if (unknown) throw new Error(`There is no benchmark "${unknown}". Use one of: ${Object.keys(BENCHES).join(', ')}.`)

installLocally()
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`)
for (const name of names) {
  console.log(`\n${name}`)
  console.table(await BENCHES[name]())
}
