import { cpSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, it } from 'vitest'
import { createApp, replaceIn, repo } from '../support/apps'
import { buildAndServe, nuxt, run } from '../support/commands'
import { installStack, packAs, root, TYPE_TOOLS } from './install'
import { testPlayground } from './playground'
import { testSmoke } from './smoke'
import { testWorkers } from './workers'

const SCOPED = '@scope/page-dependencies'

// An install takes longer than most of these tests, so they share two.
const parents = {}
beforeAll(async () => {
  const tools = { '@nuxt/test-utils': '4.4', '@vue/test-utils': '2', 'happy-dom': '20', 'vitest': '4', 'miniflare': '3' }
  parents[3] = await installStack(root, 'nuxt-3.21', { as: 'setups-3', extra: { ...TYPE_TOOLS, ...tools } })
  parents[4] = await installStack(root, 'nuxt-4.7', { as: 'setups-4', extra: TYPE_TOOLS, module: await packAs(root, SCOPED) })
})

/** On Nuxt 4 the module is installed under a scope, and under no other name. */
function createOn(major, fixture, options) {
  const dir = createApp(fixture, { parent: parents[major], ...options })
  return major === 4 ? replaceIn(dir, '\'nuxt-page-dependencies\'', `'${SCOPED}'`) : dir
}

describe('under a scoped name', () => {
  describe('with imports.autoImport: false', () => testSmoke(() => buildAndServe(createOn(4, 'smoke', { config: 'imports.autoImport=false' }))))

  it('checks the pages', async () => {
    const dir = createOn(4, 'smoke', { name: 'unchecked', files: { 'pages/silent.vue': '<template><main /></template>' } })
    const { code, output } = await nuxt('build', dir, { mayFail: true })
    expect([code, output]).toEqual([1, expect.stringMatching(/1 page does not call.*pages\/silent\.vue/s)])
  })
})

it('works in a user\'s component test', async () => {
  const dir = createOn(3, 'smoke', { name: 'component-test' })
  cpSync(join(repo, 'test/fixtures/component-test'), dir, { recursive: true })
  expect((await run(process.execPath, ['../node_modules/vitest/vitest.mjs', 'run'], dir)).output).toContain('3 passed')
})

// Augmenting PageState is global, so the two cases cannot share a program. The docs' examples have the other case on Nuxt 4.
it.for([[3, 'plain.ts'], [3, 'augmented.ts'], [4, 'plain.ts']])('passes nuxt typecheck on Nuxt %i without %s', async ([major, other]) => {
  const dir = createOn(major, 'types')
  rmSync(join(dir, other))
  const { code, output } = await nuxt('typecheck', dir, { mayFail: true })
  expect({ code, errors: output.match(/.*error TS.*/g) }).toEqual({ code: 0, errors: null })
})

describe('the playground', () => testPlayground(() => parents[3]))
describe('workers', () => testWorkers(() => parents[3]))
