import { stripVTControlCharacters } from 'node:util'
import { buildFixture, createTest, fetch, getBrowser, loadFixture, setTestContext, startServer, url } from '@nuxt/test-utils/e2e'
import { afterAll, beforeAll, beforeEach, onTestFinished, vi } from 'vitest'
import { findBrowser, visit } from './browser'

/**
 * Runs an app and a browser around the tests of the current suite. `prepare` gives options for @nuxt/test-utils:
 * the `rootDir` of an app to build, or the `host` of a running one and the function that will `stop` it.
 */
export function useApp(prepare) {
  let test, stop, context
  beforeAll(async () => {
    const options = await prepare()
    stop = options.stop
    // Nuxt and Vite build differently where they see a test runner.
    vi.stubEnv('NODE_ENV', options.dev ? 'development' : 'production')
    test = createTest({
      // Source maps slow a build down. Apps that `nuxt` itself builds have them.
      nuxtConfig: { test: false, compatibilityDate: '2025-01-01', sourcemap: false },
      browserOptions: { launch: { executablePath: await findBrowser(), args: ['--disable-gpu', '--disable-quic'] } },
      env: { TEST: '', VITEST: '' },
      serverStartTimeout: 180_000,
      ...options,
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

  // One context shares its cache between tests, which matters in development.
  const newPage = async () => (context ??= await (await getBrowser()).newContext()).newPage()
  // Starting a tab takes longer than most tests do.
  const spares = []

  return {
    output: () => stripVTControlCharacters(test.ctx.serverLogs.map(line => `${line}\n`).join('')),
    outputDir: () => test.ctx.nuxt.options.nitro.output.dir,
    async get(path, headers) {
      const response = await fetch(path, { redirect: 'manual', headers: { accept: 'text/html', ...headers } })
      return { status: response.status, headers: response.headers, html: await response.text() }
    },
    async warmUp(path) {
      const page = await newPage()
      page.setDefaultTimeout(90_000)
      await visit(page, url(path))
      spares.push(page)
    },
    async visit(path, headers = {}) {
      const page = spares.pop() ?? await newPage()
      // The tab of a failed test may be stuck.
      onTestFinished(({ task }) => task.result.state === 'pass' ? void spares.push(page) : page.close())
      await page.setExtraHTTPHeaders(headers)
      return visit(page, url(path))
    },
  }
}
