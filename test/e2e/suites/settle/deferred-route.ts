// A prerendered page that is opened with a query or a hash. These run on the generated site of `check.test.ts`.
import { expect, it, onTestFinished } from 'vitest'
import { allowWarnings } from '../../../support/warnings'
import { holdTimers, waitFrames } from '../../helpers/control'

export function testDeferredRoute(app) {
  /** Types into the wrapper's field and the fallback's before any script has loaded. Their content then waits for `release`. */
  async function typeEarly(path) {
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
    for (const field of await page.locator('input').all()) await field.fill('typed')
    await page.evaluate(() => void Object.assign(window, { content: Promise.withResolvers(), guard: Promise.withResolvers() }))
    const timers = await holdTimers(page)
    letScriptsLoad()
    await expect.poll(timers.list).toEqual(expect.arrayContaining([expect.toSatisfy(ms => ms < 30_000)]))

    const release = () => page.evaluate(() => window.content.resolve())
    const values = () => page.locator('input').evaluateAll(fields => fields.map(field => field.value))
    const hydrated = () => page.waitForFunction(() => !window.useNuxtApp().isHydrating)
    return { ...tab, timers, release, values, hydrated }
  }

  it.for(['calling?tab=b', 'silent?tab=b', 'silent?tab=b#top'])('keeps typed text, and gives the slots, onMounted and page:finish the query, on %s', async (path) => {
    const { page, release, values, timers } = await typeEarly(`/tabs/${path}`)
    await release()
    await expect.poll(() => page.locator('header.b').count()).toBe(2)
    expect([await values(), await page.evaluate(() => window.tabWhenMounted)]).toEqual([['typed', 'typed'], 'b'])
    await expect.poll(() => page.url()).toContain(path)
    await expect.poll(() => page.evaluate(() => window.finishedAt)).toEqual([`/tabs/${path}`])
    expect((await timers.list()).filter(ms => ms < 30_000)).toEqual([])
  })

  it.for(['calling', 'silent'])('gives a %s page its query although content is still loading, and keeps the text', async (name) => {
    allowWarnings(/Hydration (?:class|completed)/)
    const { page, release, values, timers, hydrated } = await typeEarly(`/tabs/${name}?tab=b`)
    await timers.run(30_000)
    await page.waitForURL(/tab=b/)
    await release()
    await hydrated()
    expect([await values(), await page.locator('header.b').count()]).toEqual([['typed', 'typed'], 2])
  })

  it.for([
    ['lets a navigation win that starts', true, /guarded$/],
    ['gives the page its query after a navigation is aborted that starts', false, /calling\?tab=b$/],
  ])('%s while the content loads', async ([, isAllowed, url]) => {
    const { page, push, release, hydrated, values } = await typeEarly('/tabs/calling?tab=b')
    await push('/tabs/guarded')
    await page.waitForFunction(() => window.isGuarding)
    await release()
    await hydrated()
    await page.evaluate(isAllowed => window.guard.resolve(isAllowed), isAllowed)
    await page.waitForURL(url)
    await waitFrames(page)
    expect([page.url(), await values()]).toEqual([expect.stringMatching(url), ['typed', 'typed']])
  })

  it('keeps the error page of a navigation that fails while the content loads', async () => {
    allowWarnings(/./)
    const { page, push, release } = await typeEarly('/tabs/calling?tab=b')
    await page.evaluate(() => window.guard.resolve('fatal'))
    await push('/tabs/guarded')
    await page.waitForSelector('text=Forbidden')
    await release()
    await waitFrames(page, 10)
    expect(await page.locator('header').count()).toBe(0)
  })

  it('mounts content anew for a navigation to another page', async () => {
    const { page, push, release, hydrated } = await typeEarly('/tabs/calling?tab=b')
    await push('/tabs/silent?tab=c')
    await page.waitForURL(/tab=c/)
    await release()
    await hydrated()
    await expect.poll(() => page.locator('header').evaluateAll(headers => headers.map(header => header.className))).toEqual(['c', 'c'])
  })

  it('keeps an element that is keyed by the route alive', async () => {
    const { page, texts } = await app.visit('/keyed?utm_source=mail')
    await page.waitForURL(/utm_source/)
    await page.click('[data-test="clicks"]')
    await page.waitForSelector('[data-test="around"][lang="he"][data-clicks="1"]')
    expect([await texts('clicks'), (await app.get('/keyed/_payload.json')).status]).toEqual([['1'], 200])
  })
}
