// An install takes longer than its tests, so each of these two differs from the usual in several ways.
import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { beforeAll, describe, expect, it } from 'vitest'
import { createApp, replaceIn, repo, writeFiles } from '../support/apps'
import { buildAndServe, nuxt, run } from '../support/commands'
import { install, packAs, root, STACKS, TYPE_TOOLS } from './install'
import { testSmoke } from './smoke'
import { expectTypecheck } from './typecheck'

const SCOPED = '@scope/page-dependencies'

// Takes the last commit, not the working tree. The builder must have the very version of Nuxt.
describe('an install from a git URL, built with webpack', () => testSmoke(async () => {
  const parent = await install(join(root, 'git'), { 'nuxt': '3.21.5', '@nuxt/webpack-builder': '3.21.5', 'nuxt-page-dependencies': `git+${pathToFileURL(repo)}` })
  return buildAndServe(createApp('smoke', { parent, config: 'builder=webpack' }))
}))

// On Nuxt 4, because Nuxt 3.21 itself needs hoisting.
describe('strict pnpm, with the module under a scope and under no other name', () => {
  let parent
  beforeAll(async () => {
    const tools = await install(join(root, 'pnpm'), { pnpm: '10' })
    const dependencies = { ...STACKS['nuxt-4.7'].dependencies, 'vue': '3', 'vue-router': '5', ...TYPE_TOOLS, ...await packAs(root, SCOPED) }
    parent = writeFiles(join(tools, 'project'), { 'package.json': JSON.stringify({ type: 'module', dependencies }), '.npmrc': 'hoist=false' })
    await run(process.execPath, [join(tools, 'node_modules/pnpm/bin/pnpm.cjs'), 'install'], parent)
  })

  const createScoped = (fixture, options) => replaceIn(createApp(fixture, { parent, ...options }), '\'nuxt-page-dependencies\'', `'${SCOPED}'`)

  describe('with imports.autoImport: false', () => testSmoke(() => buildAndServe(createScoped('smoke', { config: 'imports.autoImport=false' }))))

  it('checks the pages', async () => {
    const dir = createScoped('smoke', { name: 'unchecked', files: { 'pages/silent.vue': '<template><main /></template>' } })
    const { code, output } = await nuxt('build', dir, { mayFail: true })
    expect([code, output]).toEqual([1, expect.stringMatching(/1 page does not call.*pages\/silent\.vue/s)])
  })

  // The docs' examples have the case without an augmentation on Nuxt 4.
  it('passes nuxt typecheck', async () => {
    const dir = createScoped('types')
    rmSync(join(dir, 'plain.ts'))
    await expectTypecheck(dir)
  })
})
