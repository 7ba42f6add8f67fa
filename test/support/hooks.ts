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
      nuxtConfig: { test: false, compatibilityDate: '2025-01-01' },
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
  const open = async (path, prepare) => visit(context ??= await (await getBrowser()).newContext(), url(path), prepare)

  return {
    output: () => stripVTControlCharacters(test.ctx.serverLogs.map(line => `${line}\n`).join('')),
    outputDir: () => test.ctx.nuxt.options.nitro.output.dir,
    async get(path, headers) {
      const response = await fetch(path, { redirect: 'manual', headers: { accept: 'text/html', ...headers } })
      return { status: response.status, headers: response.headers, html: await response.text() }
    },
    warmUp: path => open(path, page => page.setDefaultTimeout(90_000)).then(({ page }) => page.close()),
    async visit(path, prepare) {
      const tab = await open(path, prepare)
      onTestFinished(() => tab.page.close())
      return tab
    },
  }
}
