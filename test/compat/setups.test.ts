import { cpSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, it } from 'vitest'
import { createApp, repo } from '../support/apps'
import { run } from '../support/commands'
import { readRecipe } from '../support/docs'
import { installStack, root, TEST_TOOLS, TYPE_TOOLS } from './install'
import { testPlayground } from './playground'
import { expectTypecheck } from './typecheck'
import { testWorkers } from './workers'

// An install takes longer than most of these tests, so they share one.
let parent
beforeAll(async () => {
  parent = await installStack(root, 'nuxt-3.21', { as: 'setups', extra: { ...TYPE_TOOLS, ...TEST_TOOLS, miniflare: '3' } })
})

it('works in a user\'s component test', async () => {
  const files = { ...readRecipe('Testing a page'), 'pages/orders.vue': readRecipe('Nuxt UI')['pages/orders.vue'] }
  const dir = createApp('smoke', { parent, name: 'component-test', files })
  cpSync(join(repo, 'test/fixtures/component-test'), dir, { recursive: true })
  expect((await run(process.execPath, ['../node_modules/vitest/vitest.mjs', 'run'], dir)).output).toContain('5 passed')
})

// Augmenting PageState is global, so the two cases cannot share a program.
it.for(['plain.ts', 'augmented.ts'])('passes nuxt typecheck without %s', async (other) => {
  const dir = createApp('types', { parent })
  rmSync(join(dir, other))
  await expectTypecheck(dir)
})

describe('the playground', () => testPlayground(() => parent))
describe('workers', () => testWorkers(() => parent))
