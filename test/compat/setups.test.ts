import { cpSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, it } from 'vitest'
import { createApp, repo } from '../support/apps'
import { run } from '../support/commands'
import { readRecipe } from '../support/docs'
import { installStack, root, TYPE_TOOLS } from './install'
import { testPlayground } from './playground'
import { expectTypecheck } from './typecheck'
import { testWorkers } from './workers'

// An install takes longer than most of these tests, so they share one.
let parent
beforeAll(async () => {
  const tools = { '@nuxt/test-utils': '4.4', '@vue/test-utils': '2', 'happy-dom': '20', 'vitest': '4', 'miniflare': '3' }
  parent = await installStack(root, 'nuxt-3.21', { as: 'setups', extra: { ...TYPE_TOOLS, ...tools } })
})

it('works in a user\'s component test', async () => {
  const dir = createApp('smoke', { parent, name: 'component-test', files: readRecipe('Testing a page') })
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
