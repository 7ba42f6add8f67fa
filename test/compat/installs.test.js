import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { describe } from 'vitest'
import { buildAndServe, createApp, repo, run, writeFiles } from '../support/apps.js'
import { install, root, STACKS, tarball } from './install.js'
import { testSmoke } from './smoke.js'

const { dependencies } = STACKS['nuxt-3.21']

// Takes the last commit, not the working tree.
describe('an install from a git URL', () => testSmoke(async () => {
  const parent = await install(join(root, 'git'), { ...dependencies, 'nuxt-page-dependencies': `git+${pathToFileURL(repo)}` })
  return buildAndServe(createApp('smoke', { parent }))
}))

describe('strict pnpm', () => testSmoke(async () => {
  const tools = await install(join(root, 'pnpm-tools'), { pnpm: '10' })
  const dir = writeFiles(createApp('smoke', { name: 'pnpm', parent: root }), {
    'package.json': JSON.stringify({ type: 'module', dependencies: { ...dependencies, 'vue': '3', 'vue-router': '4', 'nuxt-page-dependencies': tarball(root) } }),
    '.npmrc': 'hoist=false\nauto-install-peers=true',
  })
  await run(process.execPath, [join(tools, 'node_modules/pnpm/bin/pnpm.cjs'), 'install'], dir)
  return buildAndServe(dir)
}))
