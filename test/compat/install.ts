import { existsSync, mkdirSync, symlinkSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { writeFiles } from '../support/apps'
import { run } from '../support/commands'

/** The folder outside the repo that `run.ts` made, and the packed module in it. */
export const root = process.env.TEST_COMPAT_ROOT
export const tarball = root => `file:${join(root, 'module.tgz')}`

const VUE_NEXT = '3.6.0-rc.9'
const VUE_PARTS = ['compiler-core', 'compiler-dom', 'compiler-sfc', 'compiler-ssr', 'compiler-vapor', 'reactivity', 'runtime-core', 'runtime-dom', 'runtime-vapor', 'server-renderer', 'shared']

export const STACKS = {
  // As a lock file of its day has it, with Vue 3.5.13. With today's Nitro it cannot prerender, module or not.
  'nuxt-3.15': { dependencies: { nuxt: '3.15.4' }, before: '2025-02-15' },
  'nuxt-3.21': { dependencies: { nuxt: '3.21.11' } },
  'nuxt-4.7': { dependencies: { nuxt: '4.7.1' }, needsNode24: true },
  'vue-3.6': {
    dependencies: { nuxt: '4.7.1', vue: VUE_NEXT },
    needsNode24: true,
    overrides: Object.fromEntries(['vue', ...VUE_PARTS.map(part => `@vue/${part}`)].map(name => [name, VUE_NEXT])),
  },
}

/** Makes a project in `dir`, and installs it where the repo's own packages cannot be found. */
export async function install(dir, dependencies, { flags = [], overrides } = {}) {
  writeFiles(dir, { 'package.json': JSON.stringify({ private: true, type: 'module', dependencies, overrides }, null, 2) })
  await run('npm', ['install', '--no-audit', '--no-fund', '--prefer-offline', ...flags], dir)
  return dir
}

/** Nuxt 4.7 needs a newer Node than the oldest that we support. This puts one where `nodeFor` looks. */
function linkNode24(dir) {
  const node = process.env.NODE_24 || (Number.parseInt(process.versions.node) >= 24 && process.execPath)
  if (!node || !existsSync(node)) throw new Error('The runs on Nuxt 4.7 need Node 24. Set NODE_24 to the path of its `node` program.')
  mkdirSync(join(dir, '.node'), { recursive: true })
  symlinkSync(resolve(node), join(dir, '.node/node'))
}

export async function installStack(root, name, { as = name, extra } = {}) {
  const { dependencies, overrides, before, needsNode24 } = STACKS[name]
  if (needsNode24) linkNode24(join(root, as))
  if (before) await install(join(root, as), dependencies, { flags: ['--before', before] })
  return install(join(root, as), { ...dependencies, ...extra, 'nuxt-page-dependencies': tarball(root) }, { overrides })
}
