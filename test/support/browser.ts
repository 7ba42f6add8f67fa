import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { waitForHydration } from '@nuxt/test-utils/e2e'
import { chromium } from 'playwright-core'
import { repo } from './apps'
import { run } from './commands'

// The headless shell loads a page in half the time.
const COMMANDS = ['chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'chrome.exe']
const LOCATIONS = ['/Applications/Google Chrome.app/Contents/MacOS/Google Chrome', 'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe']

function findInstalled() {
  const onPath = COMMANDS.flatMap(command => process.env.PATH.split(delimiter).map(dir => join(dir, command)))
  return [...onPath, ...LOCATIONS, chromium.executablePath()].find(existsSync)
}

/** For a machine that reaches only package registries. Playwright's download needs more than that. */
async function installWithApt() {
  const hasApt = process.env.PATH.split(delimiter).some(dir => existsSync(join(dir, 'apt-get')))
  if (!hasApt || process.getuid?.() !== 0) return
  process.stderr.write('The tests need a browser. Installing the package chromium-headless-shell with apt-get.\n')
  const options = { env: { DEBIAN_FRONTEND: 'noninteractive' }, mayFail: true }
  await run('apt-get', ['update', '-qq'], repo, options)
  const { code, output } = await run('apt-get', ['install', '-y', '-qq', '--no-install-recommends', 'chromium-headless-shell'], repo, options)
  // Ubuntu has no such package.
  if (code !== 0) process.stderr.write(output)
}

async function download() {
  process.stderr.write('The tests need a browser. Downloading Chromium with Playwright.\n')
  await run(process.execPath, ['node_modules/playwright-core/cli.js', 'install', 'chromium'], repo).catch((cause) => {
    throw new Error('The tests need a browser. Install Chrome or Chromium, or set CHROME_PATH.', { cause })
  })
}

export async function findBrowser() {
  if (process.env.CHROME_PATH) return process.env.CHROME_PATH
  if (!findInstalled()) await installWithApt()
  if (!findInstalled()) await download()
  return findInstalled()
}

/** Follows a tab of the app at `host`. `problems` collects the console's warnings and errors, and `load` waits for hydration. */
export function openTab(page, host) {
  for (const event of ['console', 'pageerror', 'request']) page.removeAllListeners(event)
  const problems = []
  const requests = []
  page.on('console', (message) => {
    // The browser's own remarks on statuses and preloads.
    const isBrowsers = /^Failed to load resource|was preloaded using link preload/.test(message.text())
    if (['warning', 'error'].includes(message.type()) && !isBrowsers) problems.push(message.text())
  })
  page.on('pageerror', error => problems.push(error.message))
  page.on('request', request => requests.push(new URL(request.url()).pathname))

  async function load(path) {
    await page.goto(new URL(path, host).href)
    await waitForHydration(page, path, 'hydration').catch((cause) => {
      throw new Error(`${path} did not hydrate:\n${problems.join('\n')}`, { cause })
    })
  }

  return {
    page,
    problems,
    requests,
    load,
    texts: name => page.locator(`[data-test="${name}"]`).allTextContents().then(texts => texts.map(text => text.trim())),
    // Not awaited: a navigation that a test holds must not hold the test.
    push: path => page.evaluate(path => void window.useNuxtApp().$router.push(path).catch(() => {}), path),
  }
}
