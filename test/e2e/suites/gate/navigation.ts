import { expect, it } from 'vitest'
import { allowWarnings } from '../../../support/warnings'
import { hold, holdTimers, until } from '../../helpers/control'

export function testNavigation(app) {
  const crumb = '[data-test="crumb"]'

  it.for([
    ['a call', '/page-state/named/b?layout=other', 'b'],
    ['no call', '/page-state/named/b?layout=other&no-call', 'b'],
    ['blocks', '/gate/blocks?layout=other', 'block'],
    ['a child route', '/gate/parent/child?layout=other', 'child'],
    ['a .client page', '/gate/browser?layout=other', 'browser'],
    ['a page with its own layout', '/gate/own-layout?no-call', 'page'],
  ])('makes the wrapper of another layout wait for %s', async ([, path, first]) => {
    const { page, push, problems } = await app.visit('/page-state/named/a')
    await push(path)
    expect([await page.getAttribute(`[data-layout="other"] ${crumb}`, 'data-first'), problems]).toEqual([first, []])
  })

  it('needs no timer to see that all has settled', async () => {
    const { page, push } = await app.visit('/page-state/named/a')
    const release = await hold(page, 'b')
    await push('/page-state/named/b?layout=other&no-call')
    await until(page, 'started', 'b')
    await page.evaluate(() => void (window.setTimeout = () => 0))
    await release()
    await expect.poll(() => page.evaluate(() => !!document.querySelector('[data-layout="other"]'))).toBe(true)
  })

  it.for([false, true])('renders a late wrapper in the same tick (navigation pending: %s)', async (pending) => {
    const { page, push } = await app.visit('/page-state/named/a')
    if (pending) {
      await hold(page, 'b')
      await push('/page-state/named/b?layout=other')
      await until(page, 'started', 'b')
    }
    const titles = await page.evaluate(async () => {
      const nuxtApp = window.useNuxtApp()
      nuxtApp.payload.state.$slate = true
      await nuxtApp.vueApp._container._vnode.component.proxy.$nextTick()
      return [...document.querySelectorAll('[data-test="title"]')].map(title => title.dataset.first)
    })
    expect(titles).toEqual(['a', 'a'])
  })

  it.for([
    ['the same layout', '/page-state/named/c?layout=other'],
    ['the same layout, with no call', '/page-state/named/c?layout=other&no-call'],
    ['a third layout, with no call', '/page-state/named/c?layout=slow&no-call'],
    ['the first layout', '/page-state/named/c'],
  ])('goes on to %s when a navigation is abandoned for good', async ([, path]) => {
    const { page, push, texts } = await app.visit('/page-state/named/a')
    await hold(page, 'b')
    await push('/page-state/named/b?layout=other')
    await until(page, 'started', 'b')
    await push(path)
    await expect.poll(() => texts('page')).toEqual(['c'])
    expect(await texts('crumb')).toEqual(['c'])
  })

  it('does not hold the page for a wrapper in a Suspense of its own', async () => {
    const { page, push, texts } = await app.visit('/page-state/named/a')
    await hold(page, 'content')
    await push('/page-state/named/b?layout=paused-aside')
    await expect.poll(() => texts('page')).toEqual(['b'])
  })

  it('gives wrapped content the new route, after a navigation to the same layout was abandoned', async () => {
    const { page, push, texts } = await app.visit('/page-state/named/a')
    await hold(page, 'b')
    await push('/page-state/named/b?layout=paused&no-call')
    await until(page, 'started', 'b')
    await push('/page-state/named/c?layout=paused&no-call')
    await expect.poll(() => texts('page')).toEqual(['c'])
    expect(await texts('content')).toEqual(['/page-state/named/c'])
  })

  it('does not blame wrapped content for a page that is slow', async () => {
    allowWarnings(/TIMEOUT/)
    const { page, push, problems } = await app.visit('/page-state/named/a')
    const timers = await holdTimers(page)
    await hold(page, 'b')
    await push('/page-state/named/b?layout=other')
    await until(page, 'started', 'b')
    await timers.run()
    await expect.poll(() => problems.join().match(/NPD_\w+/g)).toEqual(['NPD_TIMEOUT'])
  })

  it('stops waiting for wrapped content once the error page shows', async () => {
    allowWarnings(/TIMEOUT/)
    const { page, push, texts, problems } = await app.visit('/page-state/named/a')
    const timers = await holdTimers(page)
    await hold(page, 'content')
    await push('/page-state/named/b?layout=paused')
    await page.waitForFunction(() => window.paused.includes('content'))
    await page.evaluate(() => void (window.useNuxtApp().payload.error = { statusCode: 500 }))
    await expect.poll(() => texts('page')).toEqual(['error'])
    await timers.run()
    expect(problems).toEqual([])
  })

  it('ignores the call of an abandoned page', async () => {
    const { page, push } = await app.visit('/page-state/named/a')
    const [releaseB, releaseHeld] = [await hold(page, 'b'), await hold(page, 'held')]
    await push('/page-state/named/b')
    await until(page, 'started', 'b')
    await push('/gate/held?layout=other')
    await page.waitForFunction(() => {
      const { gate } = window.useNuxtApp()[Symbol.for('nuxt-page-dependencies')].values().find(state => state.gate)
      return gate.waiting.size && !gate.isOpen
    })
    await releaseB()
    await until(page, 'resumed', 'b')
    expect(await page.evaluate(() => window.useNuxtApp().$log.join())).toBe('hook,wrapper')
    await releaseHeld()
    await page.waitForSelector('[data-layout="other"]')
  })

  it.for(['throw', 'plain', 'show', 'redirect'])('goes on after a navigation that fails by %s', async (how) => {
    allowWarnings(/page failed/)
    const { page, push, texts } = await app.visit('/page-state/named/a')
    await push(`/gate/fail/${how}?layout=other`)
    await expect.poll(() => texts('page')).toEqual({ plain: [], redirect: ['call'] }[how] ?? ['error'])
    await push('/page-state/named/c?layout=slow')
    await expect.poll(() => texts('page')).toEqual(['c'])
    expect(await page.getAttribute(crumb, 'data-first')).toBe('c')
  })
}
