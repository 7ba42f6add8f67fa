import { delimiter, join } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { buildFixture, createTest, getBrowser, loadFixture, setTestContext, startServer } from '@nuxt/test-utils/e2e'
import { afterAll, beforeAll, beforeEach, describe, onTestFinished, vi } from 'vitest'
import { findBrowser, openTab } from './browser'
import { serve } from './commands'
import { failOnWarnings } from './warnings'

/**
 * Runs an app and a browser around the tests of the current suite. `prepare` gives options for @nuxt/test-utils:
 * the `rootDir` of an app to build, or the `host` of a running one, with its `output` and the function that will `stop` it.
 */
export function useApp(prepare) {
  let test, stop, context, readLog
  beforeAll(async () => {
    const options = await prepare()
    stop = options.stop
    readLog = options.output
    // Nuxt and Vite build differently where they see a test runner.
    vi.stubEnv('NODE_ENV', options.dev ? 'development' : 'production')
    test = createTest({
      // Source maps slow a build down. Apps that `nuxt` itself builds have them.
      nuxtConfig: { test: false, compatibilityDate: '2025-01-01', sourcemap: false },
      browserOptions: { launch: { executablePath: await findBrowser(), args: ['--disable-gpu', '--disable-quic'] } },
      serverStartTimeout: 180_000,
      ...options,
      env: { TEST: '', VITEST: '', ...options.env },
    })
    if (!options.host) {
      await loadFixture()
      // The development server builds for itself.
      if (!options.dev) await buildFixture()
      await startServer({ logLevel: 3 })
    }
  })
  beforeEach(() => void setTestContext(test.ctx))
  afterAll(() => Promise.all([test?.afterAll(), stop?.()]))

  const url = path => new URL(path, test.ctx.url).href
  const output = () => readLog?.() ?? stripVTControlCharacters(test.ctx.serverLogs.map(line => `${line}\n`).join(''))
  const { tabs: problemsOfTabs, takeServerLog } = failOnWarnings(output)

  // One context shares its cache between tests, which matters in development.
  const newPage = async () => (context ??= await (await getBrowser()).newContext()).newPage()
  // Starting a tab takes longer than most tests do.
  const spares = []

  async function open(headers = {}) {
    const page = spares.pop() ?? await newPage()
    // The tab of a failed test may be stuck.
    onTestFinished(({ task }) => task.result.state === 'pass' ? void spares.push(page) : page.close())
    await page.setExtraHTTPHeaders(headers)
    const tab = openTab(page, url('/'))
    problemsOfTabs.push(tab.problems)
    return tab
  }

  return {
    output,
    takeServerLog,
    url,
    outputDir: () => test.ctx.nuxt.options.nitro.output.dir,
    async get(path, headers) {
      const response = await fetch(url(path), { redirect: 'manual', headers: { accept: 'text/html', ...headers } })
      return { status: response.status, headers: response.headers, html: await response.text() }
    },
    async warmUp(path) {
      const page = await newPage()
      page.setDefaultTimeout(90_000)
      await openTab(page, url('/')).load(path)
      spares.push(page)
    },
    open,
    async visit(path, headers) {
      const tab = await open(headers)
      await tab.load(path)
      return tab
    },
  }
}

const splitPaths = list => list?.split(delimiter).filter(Boolean) ?? []
export const OTHER_NODES = splitPaths(process.env.TEST_OTHER_NODES)
export const BUN = splitPaths(process.env.TEST_BUN)

/** Serves the build of `app` with each of the `runtimes` that the compatibility run names, and runs the tests that `define` gives it. */
export function onOtherRuntimes(runtimes, app, define, env) {
  describe.for(runtimes)('served by %s', (command) => {
    define(useApp(() => serve(app.outputDir(), { command, args: [join('server', 'index.mjs')], env })), command)
  })
}
