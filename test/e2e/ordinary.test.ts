import { describe, expect, it } from 'vitest'
import { createApp } from '../support/apps'
import { onOtherRuntimes, OTHER_NODES, useApp } from '../support/hooks'
import { allowBrowserWarnings } from '../support/warnings'
import { waitFrames } from './helpers/control'

const env = { NODE_OPTIONS: '--expose-gc' }

const WITH_MODULE = {
  name: 'ordinary-with',
  config: 'modules.0=nuxt-page-dependencies\npageDependencies.checkComposableCalled=false',
  files: {
    // The only page that uses the module, and only for counting.
    'pages/linger-wrapped.vue': `<script setup>
const title = usePageState('title')
await useFetch('/api/linger', { query: useRoute().query })
providePageState('title', 'linger')
await renderPageDependencies()
</script>
<template><main>
  <NuxtPageDependency>{{ title }}</NuxtPageDependency><NuxtPageOutlet name="a" /><NuxtPageTeleport to="a">a</NuxtPageTeleport>
</main></template>`,
  },
}
const WITHOUT_MODULE = { name: 'ordinary-none', files: { 'pages/linger-wrapped.vue': '<template><main /></template>' } }

const [plain, ours] = [WITHOUT_MODULE, WITH_MODULE].map(options => useApp(() => ({ rootDir: createApp('ordinary', options), env })))

/** Each build has its own id and file names, and each server its own port. */
const normalise = text => text
  .replace(/\/_nuxt\/[\w.-]+/g, '/_nuxt/file')
  .replace(/[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}/g, 'id')
  .replace(/(?:127\.0\.0\.1|localhost):\d+/g, 'host')

/** Without the name of the error's class, which is minified. */
const firstLineOf = problem => problem.split('\n')[0].replace(/[\w$]+: /, '')

describe.for(['/', '/browser', '/boundaries', '/fail', '/nowhere', '/redirect'])('with the module installed, %s', (path) => {
  async function expectSame(observe) {
    const without = await observe(plain)
    expect(await observe(ours)).toEqual(without)
    return without
  }

  it('has the same response, hooks, components and errors on the server', async () => {
    const { report } = await expectSame(async (app) => {
      const { status, headers, html } = await app.get(path)
      const stable = [...headers].filter(([name]) => !['date', 'content-length'].includes(name))
      const report = JSON.parse((await app.get('/api/report')).html)
      return { status, headers: normalise(stable.join('\n')), html: normalise(html), report }
    })
    expect(report.seen.filter(event => /^created \/[\w-]+ under/.test(event))).toEqual(['created /nuxt-root under nuxt-root'])
  })

  it('has the same document, hooks, components and errors in the browser', async () => {
    // Whatever the app itself causes is compared below.
    allowBrowserWarnings()
    await expectSame(async (app) => {
      const { page, problems } = await app.visit(path)
      await waitFrames(page, 5)
      const html = normalise(await page.innerHTML('#__nuxt'))
      return { html, problems: problems.map(firstLineOf), report: await page.evaluate(() => window.report()) }
    })
  })
})

function testCollection(app) {
  const REQUESTS = 20

  async function leaveEarly(path) {
    const visitor = new AbortController()
    const request = fetch(app.url(path), { signal: visitor.signal }).then(response => response.text()).catch(() => {})
    await app.get('/api/linger?step=entered')
    visitor.abort()
    await request
    await app.get('/api/linger?step=left')
  }

  it.for([
    ['starts a long timer', '/linger?by=timer'],
    ['caches a promise', '/linger?by=promise'],
    ['opens a connection', '/linger?by=connection'],
    ['starts a long timer, and the page uses the module', '/linger-wrapped?by=timer'],
    ['starts a long timer, and the page fails', '/linger?by=timer&end=failed'],
    ['starts a long timer, and the visitor leaves', '/linger-wrapped?by=timer&end=aborted'],
  ])('collects finished requests whose API route %s', async ([, path]) => {
    await app.get('/api/alive')
    for (let count = 0; count < REQUESTS; count++) {
      await (path.endsWith('aborted') ? leaveEarly(path) : app.get(path))
    }
    const { all, alive } = JSON.parse((await app.get('/api/alive')).html)
    expect(all).toBeGreaterThanOrEqual(REQUESTS)
    // Vue and Nuxt keep the last app or two in variables of their own.
    expect(alive).toBeLessThanOrEqual(2)
  })
}

describe('memory', () => testCollection(ours))
onOtherRuntimes(OTHER_NODES, ours, testCollection, env)
