// The twins have content that waits for its page, or takes it away.
import { expect, it } from 'vitest'
import { allowWarnings } from '../../../support/warnings'
import { hold, holdTimers, setState, until, untilPaused, waitFrames } from '../../helpers/control'

export function testHeldPages(app, only = /./) {
  const test = (name, run) => only.test(name) && it(name, run)

  /** Starts on `/page-state/named/a`, with the timers and the `Paused` content held. `finishes` gives the page on screen at each `page:finish`. */
  async function start(path = '/page-state/named/a') {
    const tab = await app.visit(path)
    const { page } = tab
    await page.evaluate(() => {
      window.finishes = []
      window.useNuxtApp().hook('page:finish', () => void window.finishes.push(document.querySelector('[data-test="page"]')?.textContent.trim()))
    })
    return { ...tab, timers: await holdTimers(page), releaseContent: await hold(page, 'content'), finishes: () => page.evaluate(() => window.finishes) }
  }

  async function goAndHold({ push, timers }, path) {
    await push(path)
    await expect.poll(timers.list).toEqual(expect.arrayContaining([expect.toSatisfy(ms => ms < 30_000)]))
  }

  test('gives content as long as its page took, and then finishes with the new page on screen', async () => {
    const { page, push, timers, releaseContent, finishes } = await start()
    const releasePage = await hold(page, 'b')
    await push('/page-state/named/b?layout=paused')
    await untilPaused(page, 'b')
    await waitFrames(page)
    await page.evaluate(() => {
      const now = performance.now.bind(performance)
      performance.now = () => now() + 100_000
    })
    await releasePage()
    await expect.poll(timers.list).toEqual([expect.toSatisfy(ms => ms > 100_000)])
    await releaseContent()
    await expect.poll(finishes).toEqual(['b'])
    expect(await timers.list()).toEqual([])
  })

  test('finishes once, for the third page, when a held one is abandoned', async () => {
    const tab = await start()
    await goAndHold(tab, '/page-state/named/b?layout=paused')
    await tab.push('/page-state/named/c?layout=other')
    await expect.poll(tab.finishes).toEqual(['c'])
    await waitFrames(tab.page)
    expect([await tab.finishes(), await tab.timers.list()]).toEqual([['c'], []])
  })

  test('finishes when a held page is abandoned for another address of the page on screen', async () => {
    const tab = await start('/hold/keyed/1')
    await goAndHold(tab, '/page-state/named/b?layout=paused')
    await tab.push('/hold/keyed/2')
    await expect.poll(tab.finishes).toEqual(['keyed'])
  })

  test('goes Back from a nested route that is held, and on', async () => {
    const tab = await start()
    await goAndHold(tab, '/entries/shop/oak?layout=paused')
    await tab.page.goBack()
    await expect.poll(tab.timers.list).toEqual([])
    await tab.push('/page-state/named/c')
    await expect.poll(() => tab.texts('page')).toEqual(['c'])
  })

  const routeOfApp = ({ page }) => page.evaluate(() => window.useNuxtApp()._route.fullPath)

  for (const [how, path] of [['', '/'], [', with a page-key', '/?page-key']]) {
    test(`gives the app its route again on Back from a page that has given up waiting${how}`, async () => {
      const tab = await start(path)
      await goAndHold(tab, '/page-state/named/b?layout=paused')
      await tab.timers.run(30_000)
      await expect.poll(() => routeOfApp(tab)).toBe('/page-state/named/b?layout=paused')
      await tab.page.goBack()
      await expect.poll(() => routeOfApp(tab)).toBe(path)
      expect(await tab.texts('page')).toEqual(['home'])
    })

    test(`finishes once on Back from a page that is held${how}`, async () => {
      const tab = await start(path)
      await goAndHold(tab, '/page-state/named/b?layout=paused')
      await tab.page.goBack()
      await expect.poll(tab.finishes).toEqual(['home'])
      expect([await routeOfApp(tab), await tab.timers.list()]).toEqual([path, []])
    })

    for (const [link, next, name] of [['to another page', '/page-state/named/c?layout=paused', 'c'], ['to another query', '/page-state/named/b?layout=paused&tab=2', 'b']]) {
      test(`arrives after a second link ${link}, within the layout that is loading${how}`, async () => {
        const tab = await start(path)
        await goAndHold(tab, '/page-state/named/b?layout=paused')
        await tab.push(next)
        await tab.page.waitForURL(app.url(next))
        await until(tab.page, 'resumed', name)
        await waitFrames(tab.page)
        await tab.releaseContent()
        await expect.poll(tab.finishes).toEqual([name])
        expect(await routeOfApp(tab)).toBe(next)
        await tab.push('/page-state/named/d?layout=paused')
        await expect.poll(() => tab.texts('page')).toEqual(['d'])
      })
    }
  }

  test('moves the route of the app to a slow third page only when that has loaded', async () => {
    const tab = await start()
    await goAndHold(tab, '/page-state/named/b?layout=paused')
    await tab.timers.run(30_000)
    await expect.poll(() => routeOfApp(tab)).toBe('/page-state/named/b?layout=paused')
    const release = await hold(tab.page, 'slow')
    await tab.push('/hold/slow')
    await untilPaused(tab.page, 'slow')
    await waitFrames(tab.page)
    expect(await routeOfApp(tab)).toBe('/page-state/named/b?layout=paused')
    await release()
    await expect.poll(() => routeOfApp(tab)).toBe('/hold/slow')
  })

  test('arrives whole after a second link, where a child route is held for its layout and for its parent', async () => {
    const tab = await start('/')
    const { page, texts } = tab
    const [releasePart, releasePage] = [await hold(page, 'part'), await hold(page, 'c')]
    await goAndHold(tab, '/hold/parent/b?layout=paused')
    await tab.push('/hold/parent/c?layout=paused')
    await untilPaused(page, 'c')
    await releasePart()
    await tab.releaseContent()
    await waitFrames(page)
    expect([await texts('page'), await texts('part')]).toEqual([['home'], []])
    await releasePage()
    await expect.poll(() => Promise.all([texts('page'), texts('part')])).toEqual([['c'], ['']])
  })

  test('tells each listener once that a held page has finished', async () => {
    const tab = await start('/')
    await tab.page.evaluate(() => void (window.views = []))
    await goAndHold(tab, '/page-state/named/b?layout=paused')
    await tab.releaseContent()
    await expect.poll(tab.finishes).toEqual(['b'])
    expect(await tab.page.evaluate(() => window.views)).toEqual(['/page-state/named/b'])
  })

  for (const [how, path] of [['a link', '/page-state/named/c?layout=route-reading'], ['a redirect within the layout', '/hold/leaving?layout=route-reading']]) {
    test(`has the new route in the onMounted of slow content, after ${how}`, async () => {
      const tab = await start()
      await tab.push(path)
      await until(tab.page, 'resumed', 'c')
      await waitFrames(tab.page)
      await tab.releaseContent()
      await expect.poll(() => tab.page.evaluate(() => window.pathsWhenMounted)).toEqual(['/page-state/named/c', '/page-state/named/c'])
    })
  }

  test('leaves the route of the app alone for a wrapper in a Suspense that mounts during a navigation', async () => {
    allowWarnings(/NPD_TIMEOUT/)
    const { page, push, texts, timers, releaseContent } = await start('/?layout=late-suspense')
    await hold(page, 'b')
    await push('/page-state/named/b?layout=late-suspense')
    await untilPaused(page, 'b')
    await setState(page, 'late', true)
    await releaseContent()
    await timers.run()
    await expect.poll(() => texts('content')).toHaveLength(1)
    expect(await page.evaluate(() => window.useNuxtApp()._route.path)).toBe('/')
  })

  test('leaves no hook or guard behind', async () => {
    const tab = await start()
    await tab.page.evaluate(() => {
      const { hooks, $router: router } = window.useNuxtApp()
      window.added = new Set()
      for (const [owner, method] of [[hooks, 'beforeEach'], [router, 'afterEach']]) {
        const add = owner[method].bind(owner)
        owner[method] = (listener) => {
          const [remove, token] = [add(listener), {}]
          window.added.add(token)
          return () => window.added.delete(token) && remove()
        }
      }
    })
    const countAdded = () => tab.page.evaluate(() => window.added.size)
    await goAndHold(tab, '/page-state/named/b?layout=paused')
    expect(await countAdded()).toBeGreaterThan(0)
    await tab.page.goBack()
    await expect.poll(countAdded).toBe(0)

    await goAndHold(tab, '/page-state/named/b?layout=paused')
    await tab.releaseContent()
    await expect.poll(countAdded).toBe(0)
    expect(await tab.timers.list()).toEqual([])
  })

  // The hold, and the placing of content, count on Vue taking two steps from the promise of a setup to its render.
  test('hears of an async setup just after Vue has rendered it', async () => {
    const { page, push } = await app.visit('/')
    await push('/hold/after-setup')
    await expect.poll(() => page.evaluate(() => window.events)).toEqual(['render', 'listener', 'microtask'])
  })
}
