import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, it } from 'vitest'
import { textsOf, writeFiles } from '../support/apps'
import { useApp } from '../support/hooks'
import { testRows } from './suites/rows'
import { createSite, hasLazyHydration } from './suites/site'

// The check is on here, and many of the pages lack the call.
const dir = createSite({ name: 'dev' })
const app = useApp(() => ({ rootDir: dir, dev: true }))

// Vite compiles on first use, which takes longer than a test may.
beforeAll(() => app.warmUp('/call'))

// Only in development does Vue warn about more than mismatches. A visit is slow here, so this is a sample.
describe('serves and hydrates', () => testRows(app, /plain composable|nested and empty|computeds|useId|\.client|immediate|island|bare text/))

describe('warns', () => {
  async function logOf(path) {
    const start = app.output().length
    await app.get(path)
    return () => app.output().slice(start)
  }

  it('about a wrapper that contains the page', async () => {
    await expect.poll(await logOf('/no-call?layout=circle')).toMatch(/contains the page\. That is a circle.*Move <slot \/>/)
  })

  it('about page state that was rendered before the page provided it', async () => {
    await expect.poll(await logOf('/state/a?layout=unwrapped'))
      .toMatch(/<PageTitle> \(.*PageTitle\.vue\) rendered the page state "title" before .* Wrap it.* in <NuxtPageDependency>/)
  })

  it('about page state that was provided after the call', async () => {
    await expect.poll(await logOf('/providers?call')).toMatch(/<PageTitle> .* Call providePageState\(\) before `?await renderPageDependencies/)
  })

  if (hasLazyHydration) {
    it('about a provider that is lazily hydrated', async () => {
      await expect.poll(await logOf('/lazy-block?by=when')).toMatch(/<SelfReader> .* is lazily hydrated.* Provide it from the page/)
    })
  }

  it('about nothing else', async () => {
    const log = await logOf('/state/a')
    await app.get('/parent/titled')
    await app.get('/no-call?layout=circle')
    await expect.poll(log).toContain('circle')
    expect(log()).not.toContain('rendered the page state')
  })
})

it('checks the pages again as they and their composables change', { timeout: 120_000 }, async () => {
  async function listedAfter(change) {
    const start = app.output().length
    change()
    await expect.poll(() => app.output().slice(start)).toContain('Add this line')
    return app.output().slice(start).includes('pages/added.vue')
  }
  const write = files => () => writeFiles(dir, files)
  const page = code => write({ 'pages/added.vue': `<script setup>${code}</script><template><main /></template>` })

  expect(app.output()).toMatch(/pages do not call renderPageDependencies\(\):.*pages\/blocks\.vue/s)
  expect(await listedAfter(page('useAdded()'))).toBe(true)
  expect(await listedAfter(write({ 'composables/added.js': 'export const useAdded = () => renderPageDependencies()' }))).toBe(false)
  expect(await listedAfter(write({ 'composables/added.js': 'export const useAdded = () => {}' }))).toBe(true)
  expect(await listedAfter(page('await renderPageDependencies()'))).toBe(false)
  expect(await listedAfter(page('useAdded()'))).toBe(true)
  expect(await listedAfter(() => rmSync(join(dir, 'pages/added.vue')))).toBe(false)
  await expect.poll(async () => textsOf((await app.get('/blocks')).html, 'crumb')).toEqual(['block'])
})
