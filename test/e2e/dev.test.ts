import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, it } from 'vitest'
import { textsOf, writeFiles } from '../support/apps'
import { useApp } from '../support/hooks'
import { inLayout, testOutletRows } from './suites/outlets'
import { testRows } from './suites/rows'
import { createSite, hasLazyHydration, WHOLE_RESPONSE } from './suites/site'

// The check is on here, and many of the pages lack the call.
const dir = createSite({ name: 'dev' })
const app = useApp(() => ({ rootDir: dir, dev: true }))

// Vite compiles on first use, which takes longer than a test may.
beforeAll(() => app.warmUp('/call'))

// Only in development does Vue warn about more than mismatches. A visit is slow here, so this is a sample.
describe('serves and hydrates', () => testRows(app, /plain composable|nested and empty|computeds|useId|\.client|immediate|island|bare text/))

describe('outlets', () => testOutletRows(app, /above|async content|parent and child/))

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
      .toMatch(/<PageTitle> \(components\/PageTitle\.vue\) rendered the page state "title" before .* Wrap it.* in <NuxtPageDependency>/)
  })

  it('about page state that was provided after the call', async () => {
    await expect.poll(await logOf('/providers?call')).toMatch(/<PageTitle> .* Call providePageState\(\) before `?await renderPageDependencies/)
  })

  if (hasLazyHydration) {
    it('about a provider that is lazily hydrated', async () => {
      await expect.poll(await logOf('/lazy-block/when')).toMatch(/<SelfReader> .* is lazily hydrated.* Provide it from the page/)
    })
  }

  const MISTAKES = [
    ['no name', '/odd/nameless', /<NuxtPageOutlet> in <fill-odd> \(pages\/fill-odd\.vue\) has no name.* Add one/],
    ['no target', '/odd/nameless', /<NuxtPageTeleport> .* has no "to".* Name an outlet/],
    ['an unknown target', '/odd/unknown', /fills "toolbra", but no outlet has that name\. The outlets are "toolbar", "side"\. Use one/],
    ['two outlets of one name', '/fill/a?place=twice', /shares the name "toolbar" .* Rename or remove one/],
    ['an outlet inside its own content', '/odd/own-content', /is inside its own content.* Move it out/],
    ['a teleport inside its own fallback', '/odd/own-fallback', /is inside the fallback of "own".* Move it out/],
    ['a bad tag', '/odd/named?name=a&as=a%20b', /got as="a b", and renders a <div>/],
    ['a void tag', '/odd/named?name=a&as=hr', /got as="hr", an element that cannot hold markup/],
  ]

  it.for(MISTAKES)('on the server about %s', async ([, path, warning]) => {
    await expect.poll(await logOf(inLayout(path))).toMatch(warning)
  })

  it('in the browser about each of those', async () => {
    const { push, texts, problems } = await app.visit('/')
    for (const [, path, warning] of MISTAKES) {
      await push(inLayout(path))
      await expect.poll(() => problems.join('\n')).toMatch(warning)
      await push('/')
      await expect.poll(() => texts('page')).toEqual(['home'])
    }
  })

  it('about nothing else', async () => {
    const log = await logOf('/state/a')
    await app.get('/parent/titled')
    await app.get(inLayout('/fill-parent/child'))
    await app.get('/no-call?layout=circle')
    await expect.poll(log).toContain('circle')
    expect(log()).not.toMatch(/rendered the page state|<NuxtPageOutlet>|<NuxtPageTeleport>/)
  })
})

describe('shows who waited', () => {
  const CASES = [['/composable', 'the call in pages/composable.vue'], ['/no-call', 'all else settling']]

  it.for(CASES)('in Server-Timing for %s', async ([path, cause]) => {
    const entries = (await app.get(path, WHOLE_RESPONSE)).headers.get('server-timing').split(/, */).filter(entry => entry.startsWith('page-dependencies'))
    expect(entries).toEqual([expect.stringMatching(new RegExp(`^page-dependencies;dur=[\\d.]+;desc="opened by ${cause}"$`))])
  })

  it.for(CASES)('in a measure for each wrapper and outlet on %s', async ([path, cause]) => {
    const { page } = await app.visit(inLayout(path))
    const names = () => page.evaluate(() => performance.getEntriesByType('measure').map(({ name }) => name).filter(name => name.includes('opened by')).sort())
    await expect.poll(names).toEqual([
      `<NuxtPageDependency> in layouts/outlet.vue, opened by ${cause}`,
      '<NuxtPageOutlet name="side"> in layouts/outlet.vue, opened by all else settling',
      '<NuxtPageOutlet name="toolbar"> in components/Toolbar.vue, opened by all else settling',
    ])
  })
})

it('checks the pages again as they and their composables change', { timeout: 120_000 }, async () => {
  async function listedAfter(change) {
    const start = app.output().length
    change()
    await expect.poll(() => app.output().slice(start)).toContain('Add this line')
    // Vite names the file too, when it updates an open tab.
    return /^ +pages\/added\.vue$/m.test(app.output().slice(start))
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
