import { cpSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, it } from 'vitest'
import { createApp, repo } from '../support/apps'
import { buildAndServe, nuxt, run } from '../support/commands'
import { installStack, root } from './install'
import { testSmoke } from './smoke'

const TYPES = { 'typescript': '5.9', 'vue-tsc': '3', 'expect-type': '1' }
const parents = {}
beforeAll(async () => {
  const tools = { '@nuxt/test-utils': '4.4', '@vue/test-utils': '2', 'happy-dom': '20', 'vitest': '4' }
  parents[3] = await installStack(root, 'nuxt-3.21', { as: 'setups-3', extra: { ...TYPES, ...tools } })
  parents[4] = await installStack(root, 'nuxt-4.7', { as: 'setups-4', extra: TYPES })
})

describe('imports.autoImport: false', () => testSmoke(() => buildAndServe(createApp('smoke', { parent: parents[4], config: 'imports.autoImport=false' }))))

it('works in a user\'s component test', async () => {
  const dir = createApp('smoke', { name: 'component-test', parent: parents[3] })
  cpSync(join(repo, 'test/fixtures/component-test'), dir, { recursive: true })
  expect((await run(process.execPath, ['../node_modules/vitest/vitest.mjs', 'run'], dir)).output).toContain('3 passed')
})

// Augmenting PageState is global, so the two cases cannot share a program.
it.for([[3, 'plain.ts'], [3, 'augmented.ts'], [4, 'plain.ts'], [4, 'augmented.ts']])('passes nuxt typecheck on Nuxt %i without %s', async ([major, other]) => {
  const dir = createApp('types', { parent: parents[major] })
  rmSync(join(dir, other))
  const { code, output } = await nuxt('typecheck', dir, { mayFail: true })
  expect({ code, errors: output.match(/.*error TS.*/g) }).toEqual({ code: 0, errors: null })
})
