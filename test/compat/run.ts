// Usage: npm run test:compat [-- <name of a run>...]. With --full each run has the whole suite.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { delimiter, dirname, join } from 'node:path'
import { repo } from '../support/apps'
import { createRoot, findBun, findNode, installStack } from './install'

const WHOLE_SUITE = ['site', 'twins', 'no-pages', 'ordinary', 'check', 'dev']
const AT_ONCE = 2

// For the versions between the others, which differ in how a page arrives.
const HOLD = { files: ['site', 'twins'], suites: ['hold/held-pages'], names: 'held' }

// `quick` has the files, and the suites of site.test.ts, that touch what differs in a stack. The longest runs come first.
const RUNS = [
  { name: 'setups', node: '24', args: ['--project', 'compat'] },
  {
    name: 'nuxt-4.7',
    stack: 'nuxt-4.7',
    node: '24',
    otherNodes: ['22', 'LATEST'],
    hasBun: true,
    // Its minifier inlines more, which decides what a closure keeps.
    extraFiles: ['growth'],
    // It has the Vue of `npm test`, so the suites that turn on Vue alone are left out.
    quick: {
      files: ['site', 'twins', 'ordinary', 'check', 'dev'],
      suites: ['gate', 'context', 'settle', 'hold', 'page-state', 'attrs', 'outlets/filling', 'outlets/navigation', 'docs', 'tooling'],
    },
  },
  { name: 'nuxt-3.15', stack: 'nuxt-3.15', node: '22', quick: { files: ['site', 'twins', 'no-pages', 'check'] } },
  {
    name: 'vue-3.6',
    stack: 'vue-3.6',
    node: '24',
    extraFiles: ['vapor'],
    quick: {
      files: ['site', 'twins'],
      suites: ['gate/route-change', 'gate/prefetches', 'context', 'settle', 'hold/held-pages', 'entries/random', 'attrs', 'outlets/rounds', 'outlets/teleport-features'],
    },
  },
  {
    name: 'streaming',
    stack: 'nuxt-4.7',
    node: '22',
    nuxtrc: 'experimental.ssrStreaming=true',
    quick: {
      files: ['site', 'twins', 'ordinary'],
      suites: ['gate/requests', 'gate/fetches', 'gate/shared-keys', 'gate/prefetches', 'gate/late', 'settle/random-trees', 'attrs', 'outlets/filling', 'outlets/teleport-features', 'docs'],
    },
  },
  // Nuxt 5 is going to have both of these.
  {
    name: 'version-5-nitro-3',
    stack: 'nitro-3',
    node: 'LATEST',
    nitro: '3',
    nuxtrc: 'future.compatibilityVersion=5',
    quick: { files: ['site'], suites: ['gate/situations', 'gate/requests', 'gate/fetches', 'gate/shared-keys', 'gate/prefetches', 'context/isolation'] },
  },
  // `npm test` has the first, and the run above has what differs in the other two.
  { name: 'nuxt-3.21', stack: 'nuxt-3.21', isFullOnly: true },
  { name: 'version-5', stack: 'nuxt-4.7', node: '24', nuxtrc: 'future.compatibilityVersion=5', isFullOnly: true },
  { name: 'nitro-3', stack: 'nitro-3', node: '24', nitro: '3', isFullOnly: true },
  { name: 'nuxt-4.2', stack: 'nuxt-4.2', node: '22', only: HOLD, isFullOnly: true },
  { name: 'nuxt-4.4', stack: 'nuxt-4.4', node: '22', only: HOLD, isFullOnly: true },
  { name: 'nuxt-4.4-vue-3.6', stack: 'nuxt-4.4-vue-3.6', node: '22', only: { ...HOLD, files: ['site'] }, isFullOnly: true },
  // A release of others can fail this one, so it decides nothing about a change of ours.
  { name: 'latest', stack: 'latest', node: 'LATEST', isByNameOnly: true },
]

const isFull = process.argv.includes('--full')
const filters = process.argv.slice(2).filter(argument => argument !== '--full')
const isDefault = ({ isFullOnly, isByNameOnly }) => !isByNameOnly && (isFull || !isFullOnly)
const runs = RUNS.filter(one => filters.length ? filters.includes(one.name) : isDefault(one))
const unknown = filters.find(filter => !RUNS.some(({ name }) => name === filter))
if (unknown) throw new Error(`There is no run "${unknown}". Use one of: ${RUNS.map(({ name }) => name).join(', ')}.`)

const root = await createRoot()
const installs = new Map()

/** Runs on one stack share its install, and each has a folder of its own in there. */
async function prepareWorkspace({ name, stack }) {
  if (!stack) return root
  if (!installs.has(stack)) installs.set(stack, installStack(root, stack))
  const workspace = join(await installs.get(stack), name)
  mkdirSync(workspace)
  return workspace
}

async function execute(options) {
  const { args, quick, only, extraFiles = [], otherNodes = [] } = options
  const { files = WHOLE_SUITE, suites = [], names = '' } = only ?? (isFull ? undefined : quick) ?? {}
  // @nuxt/test-utils builds in the process of the tests, so they run on the Node of the run.
  const node = options.node ? findNode(options.node) : process.execPath
  const env = {
    ...process.env,
    PATH: dirname(node) + delimiter + process.env.PATH,
    // The runs start Nuxt, Vite and npm dozens of times.
    NODE_COMPILE_CACHE: join(root, 'compile-cache'),
    TEST_COMPAT_ROOT: root,
    TEST_WORKSPACE: await prepareWorkspace(options),
    TEST_NUXTRC: options.nuxtrc ?? '',
    TEST_NITRO: options.nitro ?? '',
    TEST_SUITES: suites.join(),
    TEST_OTHER_NODES: otherNodes.map(findNode).join(delimiter),
    TEST_BUN: options.hasBun ? findBun() : '',
    // `npm test` has the default seed.
    TWINS_SEED: String(RUNS.indexOf(options)),
    TWINS_RUNS: '6',
  }
  const selection = args ?? ['--project', 'e2e', '--project', 'vapor', ...[...files, ...extraFiles].map(file => `/${file}.test.ts`)]
  const workers = runs.length > 1 ? ['--maxWorkers', '1'] : []
  const child = spawn(node, ['node_modules/vitest/vitest.mjs', 'run', ...selection, ...workers, ...names ? ['-t', names] : []], { cwd: repo, env })

  const versionOf = name => `${name} ${createRequire(join(env.TEST_WORKSPACE, 'index.js'))(`${name}/package.json`).version}`
  let output = options.stack ? `${versionOf('nuxt')}, ${versionOf('vue')}\n` : ''
  for (const stream of [child.stdout, child.stderr]) stream.setEncoding('utf8').on('data', chunk => output += chunk)
  const [code] = await once(child, 'close')
  return { hasPassed: code === 0, output }
}

// Their reports are printed last, because a long log is often cut to its end.
const failed = new Map()
const queue = [...runs]
await Promise.all(Array.from({ length: AT_ONCE }, async () => {
  for (let next = queue.shift(); next; next = queue.shift()) {
    const start = performance.now()
    const { hasPassed, output } = await execute(next).catch(error => ({ output: error.stack }))
    const report = `\n=== ${next.name}: ${Math.round((performance.now() - start) / 1000)} s ===\n${output}`
    if (hasPassed) console.log(report)
    else failed.set(next.name, report)
  }
}))

if (failed.size) {
  for (const report of failed.values()) console.log(report)
  console.error(`\nFailed: ${[...failed.keys()].join(', ')}. The apps are kept in ${root}.`)
  process.exitCode = 1
}
else {
  rmSync(root, { recursive: true })
}
