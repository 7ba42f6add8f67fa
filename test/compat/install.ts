import { existsSync, mkdirSync, mkdtempSync, readdirSync, realpathSync, renameSync, symlinkSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { repo, writeFiles } from '../support/apps'
import { run } from '../support/commands'

/** The folder outside the repo that `run.ts` made, and the packed module in it. */
export const root = process.env.TEST_COMPAT_ROOT

export const TYPE_TOOLS = { 'typescript': '5.9', 'vue-tsc': '3', 'expect-type': '1' }
export const TEST_TOOLS = { '@nuxt/test-utils': '4.4', '@vue/test-utils': '2', 'happy-dom': '20', 'vitest': '4' }
export const NUXT_UI = { '@nuxt/ui': '4.12.2', 'tailwindcss': '4', '@iconify-json/lucide': '1' }

const VUE_NEXT = '3.6.0-rc.9'
const VUE_PARTS = ['compiler-core', 'compiler-dom', 'compiler-sfc', 'compiler-ssr', 'compiler-vapor', 'reactivity', 'runtime-core', 'runtime-dom', 'runtime-vapor', 'server-renderer', 'shared']
const VUE_OVERRIDES = Object.fromEntries(['vue', ...VUE_PARTS.map(part => `@vue/${part}`)].map(name => [name, VUE_NEXT]))

export const STACKS = {
  // As a lock file of its day has it, with Vue 3.5.13. With today's Nitro it cannot prerender, module or not.
  'nuxt-3.15': { dependencies: { nuxt: '3.15.4' }, before: '2025-02-15' },
  'nuxt-3.21': { dependencies: { nuxt: '3.21.11' } },
  // With Vue 3.5.24. It moves the app's route in a listener of `page:finish`.
  'nuxt-4.2': { dependencies: { nuxt: '4.2.1' }, before: '2025-11-20' },
  // With Vue 3.5.30. It replaces a Suspense that is pending.
  'nuxt-4.4': { dependencies: { nuxt: '4.4.2' }, before: '2026-03-25' },
  // That Vue has a higher version than the one that mends this, but lacks the mend.
  'nuxt-4.4-vue-3.6': { dependencies: { nuxt: '4.4.2' }, before: '2026-03-25', overrides: VUE_OVERRIDES },
  'nuxt-4.7': { dependencies: { nuxt: '4.7.1' }, needsNode24: true },
  // The cache's idea of the newest version may be old.
  'latest': { dependencies: { nuxt: 'latest', vue: 'latest' }, flags: ['--no-prefer-offline', '--prefer-online'] },
  'nitro-3': { dependencies: { nuxt: '4.7.1', nitro: '^3.0.261103-rc' }, needsNode24: true },
  'vue-3.6': { dependencies: { nuxt: '4.7.1', vue: VUE_NEXT }, needsNode24: true, overrides: VUE_OVERRIDES },
}

/** Makes a folder outside the repo, with the packed module in it. */
export async function createRoot() {
  const dir = realpathSync(mkdtempSync(join(tmpdir(), 'page-dependencies-')))
  await run('npm', ['pack', '--pack-destination', dir], repo)
  renameSync(join(dir, readdirSync(dir)[0]), join(dir, 'module.tgz'))
  return dir
}

/** Makes a project in `dir`, and installs it where the repo's own packages cannot be found. */
export async function install(dir, dependencies, { flags = [], overrides } = {}) {
  writeFiles(dir, { 'package.json': JSON.stringify({ private: true, type: 'module', dependencies, overrides }, null, 2) })
  await run('npm', ['install', '--no-audit', '--no-fund', '--prefer-offline', ...flags], dir)
  return dir
}

/** The `node` program of a version: 22, 24 or LATEST. */
export function findNode(version) {
  const node = process.env[`NODE_${version}`]
  if (node && existsSync(node)) return resolve(node)
  throw new Error(`This run needs another Node. Set NODE_${version} to the path of its \`node\` program, or use .ci/run.`)
}

export function findBun() {
  if (process.env.BUN && existsSync(process.env.BUN)) return resolve(process.env.BUN)
  throw new Error('This run needs Bun. Set BUN to the path of its `bun` program, or use .ci/run.')
}

/** Nuxt 4.7 needs a newer Node than the oldest that we support. This puts one where `nodeFor` looks. */
function linkNode24(dir) {
  mkdirSync(join(dir, '.node'), { recursive: true })
  symlinkSync(findNode('24'), join(dir, '.node/node'))
}

export async function installStack(root, name, { as = name, extra, flags = STACKS[name].flags } = {}) {
  const { dependencies, overrides, before, needsNode24 } = STACKS[name]
  if (needsNode24) linkNode24(join(root, as))
  if (before) await install(join(root, as), dependencies, { flags: ['--before', before] })
  return install(join(root, as), { ...dependencies, ...extra, 'nuxt-page-dependencies': `file:${join(root, 'module.tgz')}` }, { overrides, flags })
}

/** Packs the module again with only its name changed, as its owner is going to. Returns the dependency. */
export async function packAs(root, name) {
  const dir = join(root, 'renamed')
  mkdirSync(dir)
  await run('tar', ['-xzf', join(root, 'module.tgz'), '--strip-components=1'], dir)
  await run('npm', ['pkg', 'set', `name=${name}`], dir)
  // The build is in there already, and its tools are not.
  await run('npm', ['pkg', 'delete', 'scripts'], dir)
  await run('npm', ['pack'], dir)
  return { [name]: `file:${join(dir, readdirSync(dir).find(file => file.endsWith('.tgz')))}` }
}
