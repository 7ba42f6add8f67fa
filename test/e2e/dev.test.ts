import { readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, it } from 'vitest'
import { textsOf, writeFiles } from '../support/apps'
import { useApp } from '../support/hooks'
import { allowWarnings } from '../support/warnings'
import { expectTexts, inLayout, setState, waitFrames } from './helpers/control'
import { expectShowing, showing } from './helpers/dashboard'
import { testOutletSituations } from './suites/outlets/filling'
import { testPrefetches } from './suites/gate/prefetches'
import { testSharedKeys } from './suites/gate/shared-keys'
import { testSituations } from './suites/gate/situations'
import { createSite } from './helpers/site'
import { sharesKeys, WHOLE_RESPONSE } from './helpers/stack'
import { testHeldPages } from './suites/hold/held-pages'

// The check is on here, and many of the pages lack the call.
const dir = createSite({ name: 'dev' })
// Its outlets have computed names, so any name in the app could be right.
rmSync(join(dir, 'lib/scenario.js'))
rmSync(join(dir, 'pages/outlets/random-tree.vue'))
const app = useApp(() => ({ rootDir: dir, dev: true }))

// Vite compiles on first use, which takes longer than a test may.
beforeAll(() => app.warmUp('/gate/call'))

// Only in development does Vue warn about more than mismatches. A visit is slow here, so this is a sample.
describe('serves and hydrates', () => testSituations(app, /plain composable|nested and empty|useId|\.client|immediate|island|bare text/))

describe('prefetch hooks', () => testPrefetches(app, /change of state|watches another/))

describe.runIf(sharesKeys)('shared keys', () => testSharedKeys(app, /that calls|fails/))

describe('held pages', () => testHeldPages(app, /as long as|nested route|just after Vue/))

describe('outlets', () => testOutletSituations(app, /above|async content|parent and child/))

// advice.test.ts has the server's side of each warning.
describe('warns', () => {
  const WARNINGS = [
    ['NPD_OUTLET_WITHOUT_NAME', '/outlets/mistakes/nameless', /<NuxtPageOutlet> in pages\/outlets\/mistakes\/nameless\.vue has no name.* Add one/],
    ['NPD_TELEPORT_WITHOUT_TO', '/outlets/mistakes/nameless', /<NuxtPageTeleport> .* has no "to".* Name an outlet/],
    ['NPD_UNKNOWN_OUTLET', '/outlets/mistakes/mistyped', /in pages\/outlets\/mistakes\/mistyped\.vue fills "toolbr", but no outlet has that name\. Did you mean "toolbar"\?/],
    ['NPD_UNKNOWN_OUTLET', '/outlets/mistakes/unknown', /fills "nothing-like-it", but no outlet has that name\. The outlets are .*"toolbar".* Use one/],
    ['NPD_TWIN_OUTLETS', '/outlets/fill/a?layout=outlet-twice', /shares the name "toolbar" .* rename or remove one.* v-if rather than CSS/],
    ['NPD_OUTLET_IN_OWN_CONTENT', '/outlets/mistakes/own-content', /is inside its own content.* Move it out/],
    ['NPD_TELEPORT_IN_OWN_OUTLET', '/outlets/mistakes/own-fallback', /is inside the fallback of "own".* Move it out/],
    ['NPD_BAD_TAG', '/outlets/filling/named?name=a&as=a%20b', /got as="a b", and renders a <div>/],
    ['NPD_TAG_WITHOUT_MARKUP', '/outlets/filling/named?name=a&as=hr', /got as="hr", an element that cannot hold markup/],
    ['NPD_NO_ELEMENT', '/outlets/mistakes/bad-props', /renders no element, because of as="template", so it ignores "class"/],
    ['NPD_BAD_ORDER', '/outlets/mistakes/bad-props', /got order="first", and takes 0 instead/],
    ['NPD_BAD_HYDRATE', '/outlets/mistakes/bad-props', /<NuxtPageDependency> in pages\/outlets\/mistakes\/bad-props\.vue got hydrate="never"/],
    ['NPD_WRAPPER_ATTRIBUTES', '/outlets/mistakes/bad-props', /<NuxtPageDependency> in pages\/outlets\/mistakes\/bad-props\.vue has no element, so it drops "class"/],
    ['NPD_ATTRS_WITHOUT_ELEMENT', '/attrs/no-element', /<NuxtPageAttrs> in pages\/attrs\/no-element\.vue holds a component/],
    ['NPD_ATTRS_ELEMENT_CHANGED', '/page-state/named/a?layout=attrs-tag', /element in <NuxtPageAttrs> in layouts\/attrs-tag\.vue/],
  ]

  it('in the browser', { timeout: 60_000 }, async () => {
    allowWarnings(...WARNINGS.map(([code]) => new RegExp(code)))
    const { push, texts, problems } = await app.visit('/')
    for (const [, path, warning] of WARNINGS) {
      await push(inLayout(path))
      await expect.poll(() => problems.join('\n')).toMatch(warning)
      await push('/')
      await expect.poll(() => texts('page')).toEqual(['home'])
    }
  })
})

// Any warning fails these.
describe('is silent about', () => {
  it.for([
    ['an outlet in a drawer that is closed for now', '/outlets/drawers/drawer', 'drawn'],
    ['an outlet in a slot that a drawer shows again, while CSS hides the first', '/outlets/drawers/wide-and-narrow', 'menu'],
    ['an outlet in a slot that a modal menu shows again', '/outlets/drawers/modal-menu', 'menu'],
  ])('%s', async ([, path, label]) => {
    const { page } = await app.visit(inLayout(path))
    await setState(page, 'open', true)
    await page.waitForSelector(`main button:text("${label}"):visible`)
    await waitFrames(page)
  })

  it.for(['attrs', 'attrs-root'])('page state in the attributes of the %s layout', async (layout) => {
    const { page } = await app.visit(`/page-state/named/a?layout=${layout}`)
    expect(await page.locator('.fixed.a').count()).toBe(1)
  })

  it('nested routes that fill the outlets and the list of a dashboard', async () => {
    const tab = await expectTexts(app, '/entries/shop/oak?layout=dashboard', showing('shop', 'oak'))
    await tab.push('/entries/dashboard/rows?layout=dashboard')
    await expectShowing(tab, showing('a', 'b', 'c'))
  })
})

describe('shows who waited', () => {
  const CASES = [['/gate/composable', 'the call in pages/gate/composable.vue'], ['/gate/no-call', 'all else settling']]

  it.for(CASES)('in Server-Timing for %s', async ([path, cause]) => {
    const entries = (await app.get(path, WHOLE_RESPONSE)).headers.get('server-timing').split(/, */).filter(entry => entry.startsWith('page-dependencies'))
    expect(entries).toEqual([expect.stringMatching(new RegExp(`^page-dependencies;dur=[\\d.]+;desc="opened by ${cause}"$`))])
  })

  it.for(CASES)('in a measure for each wrapper and outlet on %s', async ([path, cause]) => {
    const { page } = await app.visit(inLayout(path))
    const names = () => page.evaluate(() => performance.getEntriesByType('measure').map(({ name }) => name).filter(name => name.includes('opened by')).sort())
    await expect.poll(names).toEqual([
      `<NuxtPageDependency> in layouts/outlet.vue, opened by ${cause}`,
      '<NuxtPageOutlet name="chart"> in layouts/outlet.vue, opened by all else settling',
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

  expect(app.output()).toMatch(/pages do not call renderPageDependencies\(\):.*pages\/gate\/blocks\.vue/s)
  expect(await listedAfter(page('useAdded()'))).toBe(true)
  expect(await listedAfter(write({ 'composables/added.js': 'export const useAdded = () => renderPageDependencies()' }))).toBe(false)
  expect(await listedAfter(write({ 'composables/added.js': 'export const useAdded = () => {}' }))).toBe(true)
  expect(await listedAfter(page('await renderPageDependencies()'))).toBe(false)
  expect(await listedAfter(page('useAdded()'))).toBe(true)
  expect(await listedAfter(page('definePageMeta({ checkComposableCalled: false })'))).toBe(false)
  expect(await listedAfter(page('useAdded()'))).toBe(true)
  expect(await listedAfter(() => rmSync(join(dir, 'pages/added.vue')))).toBe(false)
  await expect.poll(async () => textsOf((await app.get('/gate/blocks')).html, 'crumb')).toEqual(['block'])
})

// After the test above, because Nuxt itself reloads on the first change to any page.
it('warns about a name that is mistyped in an edit, without a reload', async () => {
  allowWarnings(/NPD_UNKNOWN_OUTLET/)
  const { page, problems } = await app.visit(inLayout('/outlets/mistakes/edited'))
  await page.evaluate(() => window.isSameDocument = true)
  const file = join(dir, 'pages/outlets/mistakes/edited.vue')
  const source = readFileSync(file, 'utf8')

  writeFileSync(file, source.replace('to="editor"', 'to="editr"'))
  await expect.poll(() => problems.join()).toMatch(/fills "editr".* Did you mean "editor"\?/)
  writeFileSync(file, source.replace('name="editor"', 'name="edito"'))
  await expect.poll(() => problems.join()).toMatch(/fills "editor".* Did you mean "edito"\?/)
  expect(await page.evaluate(() => window.isSameDocument)).toBe(true)
})
