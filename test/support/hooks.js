import { afterAll, beforeAll, onTestFinished } from 'vitest'
import { get } from './apps.js'
import { launchBrowser, visit } from './browser.js'

/** Runs the server that `startServer` gives, and a browser, around the tests of the current suite. */
export function useApp(startServer) {
  let server, browser, context
  beforeAll(async () => {
    server = await startServer()
    browser = await launchBrowser()
    // One context shares its cache between tests, which matters in development.
    context = await browser.newContext()
  })
  afterAll(() => Promise.all([server?.stop(), browser?.close()]))

  return {
    output: () => server.output(),
    get: (path, headers) => get(server.url + path, headers),
    warmUp: path => visit(context, server.url + path, page => page.setDefaultTimeout(90_000)).then(({ page }) => page.close()),
    async visit(path, prepare) {
      const tab = await visit(context, server.url + path, prepare)
      onTestFinished(() => tab.page.close())
      return tab
    },
  }
}
