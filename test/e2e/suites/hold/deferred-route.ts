// A prerendered page that is opened with a query or a hash.
import { expect, it, onTestFinished } from 'vitest'
import { allowBrowserWarnings, allowWarnings } from '../../../support/warnings'
import { holdTimers, waitFrames } from '../../helpers/control'

/** Async content hydrates with the query, as in a plain slot. */
const allowMismatch = () => allowWarnings(/Hydration (?:class|attribute|children|completed)/)

export function testDeferredRoute(app) {
  /**
   * Uses the fields of the slots before any script has loaded. Async content then waits for `release`.
   * Timers from `minimum` milliseconds on wait for the test, so the query must come back without one.
   */
  async function openEarly(path, minimum = 20) {
    const tab = await app.open()
    const { page } = tab
    let letScriptsLoad
    const typed = new Promise(resolve => letScriptsLoad = resolve)
    await page.route('**/_nuxt/*.js', route => typed.then(() => route.continue()))
    onTestFinished(() => page.unrouteAll({ behavior: 'ignoreErrors' }))

    // A tab that is used again may be on the same page, but for the hash.
    await page.goto('about:blank')
    await page.goto(app.url(path), { waitUntil: 'commit' })
    await page.waitForSelector('main', { state: 'attached' })
    await page.evaluate(() => {
      Object.assign(window, { content: Promise.withResolvers(), guard: Promise.withResolvers(), served: [...document.querySelectorAll('header')] })
      for (const field of document.querySelectorAll('input')) field.value = 'typed'
      for (const field of document.querySelectorAll('select')) field.value = 'y'
      for (const details of document.querySelectorAll('details')) details.open = true
    })
    const timers = await holdTimers(page, minimum)
    letScriptsLoad()

    async function release() {
      await page.evaluate(() => window.content.resolve())
      await page.waitForFunction(() => window.useNuxtApp?.().isHydrating === false)
      await waitFrames(page)
    }
    const readAll = (selector, name) => page.locator(selector).evaluateAll((all, name) => all.map(element => element[name]), name)
    async function expectHeadersKept(count = 2) {
      expect(await page.evaluate(() => window.served.map(header => header.isConnected))).toEqual(Array.from({ length: count }).fill(true))
      expect(await readAll('input', 'value')).toEqual(Array.from({ length: count }).fill('typed'))
    }
    async function untilRestored() {
      await expect.poll(() => page.evaluate(() => window.finishedAt)).toHaveLength(1)
      await expect.poll(() => page.url()).toBe(app.url(path))
    }
    return { ...tab, timers, untilRestored, release, readAll, expectHeadersKept }
  }

  /** The same, until the page has its query back while async content is still loading. */
  async function openLoading(path) {
    allowMismatch()
    const tab = await openEarly(path)
    await tab.untilRestored()
    return tab
  }

  it.for(['calling?tab=b', 'silent?tab=b', 'silent?tab=b#top', 'silent/?tab=b'])('has its query while content loads, and keeps the header, on %s', async (path) => {
    const { page, release, readAll, expectHeadersKept } = await openLoading(`/tabs/${path}`)
    await release()
    await expectHeadersKept()
    expect([await readAll('header', 'className'), await readAll('header a', 'search')]).toEqual([['b', 'b'], ['?tab=b', '?tab=b']])
    expect(await page.evaluate(() => [window.tabWhenMounted, window.finishedAt, window.loads])).toEqual(['b', [`/tabs/${path}`], 2])
  })

  it.for(['header', 'silent-header'])('hydrates a header that awaits nothing with no mismatch, and leaves it as the visitor has, on %s', async (name) => {
    const { page, release, readAll, expectHeadersKept } = await openEarly(`/tabs/${name}?tab=b`)
    await release()
    await expectHeadersKept()
    expect([await readAll('select', 'value'), await readAll('details', 'open')]).toEqual([['y', 'y'], [true, true]])
    expect([await readAll('header a', 'search'), await readAll('header a', 'textContent')]).toEqual([['?tab=b', '?tab=b'], ['b', 'b']])
    expect(await page.evaluate(() => [window.tabWhenMounted, window.isAwake])).toEqual(['b', undefined])
  })

  it('has its query in onMounted beside content that awaits only on the server', async () => {
    const { page, release } = await openEarly('/tabs/server-awaiting?tab=b')
    await release()
    expect(await page.evaluate(() => window.tabWhenMounted)).toBe('b')
  })

  it.for(['sorting', 'navigating', 'sorted-by-slot'])('keeps its query although the app writes to the address as it hydrates, on %s', async (name) => {
    allowMismatch()
    const { page, release } = await openEarly(`/tabs/${name}?q=oak`)
    await release()
    expect(page.url()).toContain('q=oak')
    expect(await page.evaluate(() => window.served.map(header => header.isConnected))).toEqual([true, true])
  })

  it.for([
    ['the visitor clicks a filter', page => page.click('button'), '?q=oak&sort=name'],
    ['the visitor clicks an anchor', page => page.click('[href="#part"]'), '?q=oak#part'],
    ['the app starts the loading bar', page => page.evaluate(() => window.useNuxtApp().callHook('page:loading:start')), '?q=oak'],
  ])('keeps its query and the header if %s while content loads', async ([, act, end]) => {
    const { page, release, readAll, expectHeadersKept } = await openLoading('/tabs/calling?q=oak')
    await act(page)
    await page.waitForURL(app.url(`/tabs/calling${end}`))
    await release()
    await expectHeadersKept()
    const { search } = new URL(page.url())
    expect([page.url(), await readAll('header a', 'search')]).toEqual([app.url(`/tabs/calling${end}`), [search, search]])
  })

  it('has its query after a link and Back while content loads', async () => {
    const { page, push, release } = await openLoading('/tabs/calling?q=oak')
    await push('/tabs/silent')
    await page.waitForURL(/silent/)
    await page.goBack()
    await release()
    expect(page.url()).toBe(app.url('/tabs/calling?q=oak'))
  })

  it('stays where the visitor has scrolled to from its hash', async () => {
    const { page, release } = await openLoading('/tabs/calling#part')
    await page.waitForFunction(() => scrollY > 1000)
    await waitFrames(page)
    await page.evaluate(() => scrollTo(0, 5))
    await release()
    expect(await page.evaluate(() => scrollY)).toBe(5)
  })

  it.for(['slow-sibling', 'slow-sibling/'])('gets its query before a slot that is slow, whose link then has it too, on %s', async (name) => {
    const { release, readAll, expectHeadersKept } = await openLoading(`/tabs/${name}?q=oak`)
    await release()
    await expectHeadersKept(1)
    expect(await readAll('header a', 'search')).toEqual(['?q=oak'])
  })

  it('does not take the visitor back from a page that they have reached before that', async () => {
    const { page, push, release, timers } = await openEarly('/tabs/slow-sibling?q=oak', 0)
    // Nuxt 4 awaits a timer before it mounts.
    await expect.poll(() => page.evaluate(() => window.hasResolved || window.runTimers(20))).toBe(true)
    await push('/tabs/header')
    await page.waitForURL(/header/)
    await timers.run(20)
    await release()
    expect(page.url()).toBe(app.url('/tabs/header'))
  })

  it.for([
    ['lets a navigation win that starts', true, /guarded$/],
    ['keeps its query after a navigation is aborted that starts', false, /calling\?tab=b$/],
  ])('%s while the content loads', async ([, isAllowed, url]) => {
    const { page, push, release, expectHeadersKept } = await openLoading('/tabs/calling?tab=b')
    await push('/tabs/guarded')
    await page.waitForFunction(() => window.isGuarding)
    await release()
    await page.evaluate(isAllowed => window.guard.resolve(isAllowed), isAllowed)
    await page.waitForURL(url)
    await waitFrames(page)
    expect(page.url()).toMatch(url)
    await expectHeadersKept()
  })

  it.for(['redirected', 'silent-redirected'].flatMap(name => [
    ['follows a slot\'s redirect', name, true, '/tabs/guarded'],
    ['has its query after a slot\'s redirect is refused', name, false, `/tabs/${name}?q=oak`],
  ]))('%s, on %s', async ([, name, isAllowed, end]) => {
    const { page, release } = await openEarly(`/tabs/${name}?q=oak`)
    await page.waitForFunction(() => window.isGuarding)
    await waitFrames(page)
    await page.evaluate(isAllowed => window.guard.resolve(isAllowed), isAllowed)
    await page.waitForURL(app.url(end))
    await release()
    expect(page.url()).toBe(app.url(end))
    if (!isAllowed) expect(await page.evaluate(() => [window.queryWhenMounted, window.finishedAt])).toEqual(['oak', [end]])
  })

  it('finishes the page that the visitor goes to while a slot\'s redirect hangs', async () => {
    const { page, push } = await openEarly('/tabs/redirected?q=oak')
    await page.waitForFunction(() => window.isGuarding)
    await waitFrames(page)
    await push('/tabs/header')
    await expect.poll(() => page.evaluate(() => window.finishedAt)).toContain('/tabs/header')
  })

  it('lets a navigation win that takes the place of a slot\'s redirect, and ends after it', async () => {
    const { page, push } = await openEarly('/tabs/redirected?q=oak')
    await page.waitForFunction(() => window.isGuarding)
    await waitFrames(page)
    await page.evaluate(() => void Object.assign(window, { first: window.guard, guard: Promise.withResolvers(), isGuarding: false }))
    await push('/tabs/guarded?second')
    await page.waitForFunction(() => window.isGuarding)
    await page.evaluate(() => window.first.resolve(true))
    await waitFrames(page)
    await page.evaluate(() => window.guard.resolve(true))
    await expect.poll(() => page.url()).toBe(app.url('/tabs/guarded?second'))
  })

  it('stays where the page and a slot would send away a visitor who has no query', async () => {
    const { page, release } = await openEarly('/tabs/needing?q=oak')
    await release()
    expect(page.url()).toBe(app.url('/tabs/needing?q=oak'))
  })

  it('lets a check beside the wrapper redirect, on a page with no call', async () => {
    const { page, timers } = await openEarly('/tabs/session?q=oak')
    await page.waitForFunction(() => window.hasResolved)
    await page.evaluate(() => new Promise(resolve => setTimeout(resolve)).then(window.content.resolve))
    await page.waitForFunction(() => window.isGuarding)
    // A restoring that came only now would cancel the redirect.
    await timers.run(1000)
    await page.evaluate(() => window.guard.resolve(true))
    await expect.poll(() => page.url()).toBe(app.url('/tabs/guarded'))
  })

  it.for(['leaving', 'left-by-slot'])('follows a redirect from onMounted, on %s', async (name) => {
    const { page } = await openEarly(`/tabs/${name}?q=oak`)
    await expect.poll(() => page.url()).toBe(app.url('/tabs/header'))
  })

  it.for([['localised', 'localised/de'], ['insisting', 'insisting']])('has its query after the page\'s own redirect, on %s', async ([name, end]) => {
    const { page, release } = await openEarly(`/tabs/${name}?q=oak`)
    await release()
    await expect.poll(() => page.url()).toBe(app.url(`/tabs/${end}?q=oak`))
  })

  it('has its query in onMounted beside content that writes to the address, and then awaits', async () => {
    const { page, release } = await openEarly('/tabs/fetching-sorter?q=oak')
    await release()
    expect(await page.evaluate(() => window.queryWhenMounted)).toBe('oak')
  })

  it('leaves what the page has wrapped around the router\'s push', async () => {
    const { page, release } = await openEarly('/tabs/wrapping?q=oak')
    await release()
    expect(await page.evaluate(() => window.useNuxtApp().$router.push === window.ownPush)).toBe(true)
  })

  it.for(['campaign', 'campaign/'])('keeps a query that a script has handed on, but corrects a link to the page itself, on %s', async (name) => {
    const { release, readAll } = await openLoading(`/tabs/${name}?q=oak`)
    await release()
    expect(await readAll('nav a', 'search')).toEqual(['?q=oak', '?q=oak', '?page=2&q=oak', '?q=oak', ''])
  })

  it('corrects a link that the query points at another page', async () => {
    const { page, release } = await openLoading('/tabs/campaign?q=oak')
    await release()
    const hrefs = await page.locator('aside [href]').evaluateAll(all => all.map(link => link.getAttribute('href')))
    expect(hrefs).toEqual(['#results', '/', '/hero?page=2', '/hero?page=2', '/hero', '#full'])
  })

  it('keeps the error page of a navigation that fails while the content loads', async () => {
    allowBrowserWarnings()
    const { page, push } = await openLoading('/tabs/calling?tab=b')
    await page.evaluate(() => window.guard.resolve('fatal'))
    await push('/tabs/guarded')
    await page.waitForSelector('text=Forbidden')
    // Nuxt 3 never ends the hydration of a layout that it has left.
    await page.evaluate(() => window.content.resolve())
    await waitFrames(page, 10)
    expect(await page.locator('header').count()).toBe(0)
  })

  it('mounts content anew for a navigation to another page', async () => {
    const { page, push, release, readAll } = await openLoading('/tabs/calling?tab=b')
    await push('/tabs/silent?tab=c')
    await page.waitForURL(/tab=c/)
    await release()
    await expect.poll(() => readAll('header', 'className')).toEqual(['c', 'c'])
  })

  it('keeps an element that is keyed by the route alive', async () => {
    const { page, texts } = await app.visit('/keyed?utm_source=mail')
    await page.waitForURL(/utm_source/)
    await page.click('[data-test="clicks"]')
    await page.waitForSelector('[data-test="around"][lang="he"][data-clicks="1"]')
    expect([await texts('clicks'), (await app.get('/keyed/_payload.json')).status]).toEqual([['1'], 200])
  })
}
