// Usage: npm run test:compat [-- <part of a run's name>...]
import { spawnSync } from 'node:child_process'
import { existsSync, mkdtempSync, readdirSync, realpathSync, renameSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, dirname, join } from 'node:path'
import { repo } from '../support/apps'
import { nodeFor, run } from '../support/commands'
import { installStack } from './install'

const behaviour = ['--project', 'e2e', 'site', 'no-pages']
const everything = [...behaviour, 'check', 'dev']

const RUNS = [
  { name: 'nuxt-3.15', stack: 'nuxt-3.15', args: everything },
  { name: 'nuxt-3.21', stack: 'nuxt-3.21', args: everything },
  { name: 'nuxt-4.7', stack: 'nuxt-4.7', args: everything },
  { name: 'streaming', stack: 'nuxt-4.7', args: everything, nuxtrc: 'experimental.ssrStreaming=true' },
  { name: 'version-5', stack: 'nuxt-4.7', args: everything, nuxtrc: 'future.compatibilityVersion=5' },
  { name: 'vue-3.6', stack: 'vue-3.6', args: [...everything, 'vapor', '--project', 'vapor'] },
  { name: 'setups', args: ['--project', 'compat'] },
]

const filters = process.argv.slice(2)
const runs = RUNS.filter(({ name }) => !filters.length || filters.some(filter => name.includes(filter)))
if (!runs.length) throw new Error(`No run matches ${filters.join(', ')}. Use one of: ${RUNS.map(({ name }) => name).join(', ')}.`)

const root = realpathSync(mkdtempSync(join(tmpdir(), 'page-dependencies-')))
await run('npm', ['pack', '--pack-destination', root], repo)
renameSync(join(root, readdirSync(root)[0]), join(root, 'module.tgz'))

const failed = []
for (const { name, stack, args, nuxtrc = '' } of runs) {
  console.log(`\n=== ${name} ===`)
  const workspace = stack ? join(root, stack) : root
  if (!existsSync(workspace)) await installStack(root, stack)
  // @nuxt/test-utils builds in the process of the tests, so they run on the Node of the stack.
  const node = nodeFor(workspace)
  const env = { ...process.env, PATH: dirname(node) + delimiter + process.env.PATH, TEST_COMPAT_ROOT: root, TEST_WORKSPACE: workspace, TEST_NUXTRC: nuxtrc }
  const { status } = spawnSync(node, ['node_modules/vitest/vitest.mjs', 'run', ...args], { cwd: repo, env, stdio: 'inherit' })
  if (status !== 0) failed.push(name)
}

if (failed.length) {
  console.error(`\nFailed: ${failed.join(', ')}. The apps are kept in ${root}.`)
  process.exitCode = 1
}
else {
  rmSync(root, { recursive: true })
}
