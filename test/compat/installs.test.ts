import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { describe } from 'vitest'
import { createApp, repo, writeFiles } from '../support/apps'
import { buildAndServe, run } from '../support/commands'
import { install, linkNode24, root, STACKS, tarball } from './install'
import { testSmoke } from './smoke'

// Takes the last commit, not the working tree.
describe('an install from a git URL', () => testSmoke(async () => {
  const parent = await install(join(root, 'git'), { ...STACKS['nuxt-3.21'].dependencies, 'nuxt-page-dependencies': `git+${pathToFileURL(repo)}` })
  return buildAndServe(createApp('smoke', { parent }))
}))

// On Nuxt 4, because Nuxt 3.21 itself needs hoisting.
describe('strict pnpm', () => testSmoke(async () => {
  const tools = await install(join(root, 'pnpm'), { pnpm: '10' })
  linkNode24(tools)
  const dir = writeFiles(createApp('smoke', { parent: tools }), {
    'package.json': JSON.stringify({ type: 'module', dependencies: { 'nuxt': STACKS['nuxt-4.7'].dependencies.nuxt, 'vue': '3', 'vue-router': '5', 'nuxt-page-dependencies': tarball(root) } }),
    '.npmrc': 'hoist=false',
  })
  await run(process.execPath, [join(tools, 'node_modules/pnpm/bin/pnpm.cjs'), 'install'], dir)
  return buildAndServe(dir)
}))

// The builder must have the very version of Nuxt.
describe('the webpack builder', () => testSmoke(async () => {
  const parent = await install(join(root, 'webpack'), { 'nuxt': '3.21.5', '@nuxt/webpack-builder': '3.21.5', 'nuxt-page-dependencies': tarball(root) })
  return buildAndServe(createApp('smoke', { parent, config: 'builder=webpack' }))
}))
