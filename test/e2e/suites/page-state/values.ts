import { describe, expect, it } from 'vitest'
import { textsOf } from '../../../support/apps'
import { allowWarnings } from '../../../support/warnings'
import { expectTexts, hold, setState, until, waitFrames, watchFrames } from '../../helpers/control'
import { survivesAbandoning, WHOLE_RESPONSE } from '../../helpers/stack'

export function testPageState(app) {
  const watch = path => watchFrames(app, path, 'title')

  it.for([
    ['a getter', '/page-state/named/a', 'a'],
    ['no call', '/page-state/named/a?no-call', 'a'],
    ['a plain composable, after an await', '/page-state/title?value=t', 't'],
    ['nothing', '/', 'none'],
    ['a child route over its parent', '/gate/parent/titled', 'titled'],
    ['the parent of a silent child', '/gate/parent', 'parent'],
    ['the later of two siblings, whichever loads first', '/page-state/providers', 'second'],
    ['the deepest component', '/page-state/providers?nested', 'inner'],
    ['a component inside one with a prop named persisted', '/page-state/persisted', 'deeper'],
  ])('serves and hydrates the value from %s', async ([, path, title]) => {
    const { html } = await app.get(path)
    expect(textsOf(html, 'title')).toEqual([title])
    const { texts, problems } = await app.visit(path)
    expect([await texts('title'), problems]).toEqual([[title], []])
  })

  it('gives a layout\'s useHead the page\'s value', async () => {
    expect((await app.get('/page-state/named/a?layout=head', WHOLE_RESPONSE)).html).toContain('<title>a</title>')
    const { page, push } = await app.visit('/page-state/named/a?layout=head')
    await expect.poll(() => page.title()).toBe('a')
    await push('/?layout=head')
    await expect.poll(() => page.title()).toBe('Site')
  })

  it('can first be read in the head, in any way, and gives each of 60 visitors their own', async () => {
    const WAYS = ['computed', 'composable', 'list', 'frozen', 'whole', 'reactive', 'patched', 'author']
    await Promise.all(Array.from({ length: 60 }, async (_, id) => {
      const { html } = await app.get(`/page-state/title?layout=head-getter&value=v${id}&delay=${(id * 37) % 20}`, WHOLE_RESPONSE)
      expect(html).toContain(`<title>v${id} in v${id}</title>`)
      for (const way of WAYS) expect(html).toContain(`<meta name="${way}" content="v${id}">`)
    }))
    const { page } = await app.visit('/page-state/title?layout=head-getter&value=t')
    await expect.poll(() => page.title()).toBe('t in t')
  })

  it.for([
    ['a hook of the head', '/page-state/title?layout=head-hook&value=t', '<title>t</title>'],
    ['the head of an island', '/page-state/titled-island', '<meta name="island" content="island"'],
  ])('can first be read in %s', async ([, path, tag]) => {
    expect((await app.get(path, WHOLE_RESPONSE)).html).toContain(tag)
  })

  it.for(['getter', 'computed'])('gives the page\'s boundary the error of a %s that throws', async (how) => {
    const { page, texts } = await expectTexts(app, `/page-state/throwing/${how}?layout=catching`, { title: ['item'] })
    await setState(page, 'item', null)
    await expect.poll(async () => [await texts('failed'), await texts('title')]).toEqual([['sorry'], ['none']])
  })

  it.for(['default', 'head'])('fails the request with the error of a getter that the %s layout reads', async (layout) => {
    expect((await app.get(`/page-state/throwing/always?layout=${layout}`, WHOLE_RESPONSE)).status).toBe(418)
  })

  it('follows a fallback that is a ref, and takes a function as a value', async () => {
    const { page, texts } = await expectTexts(app, '/page-state/ref-fallback', { fallback: ['default site', 'function'] })
    await setState(page, 'crumb', 'other')
    await expect.poll(() => texts('fallback')).toEqual(['other site', 'function'])
  })

  it('holds functions and components, and stays out of the payload', async () => {
    const { html } = await app.get('/page-state/rich')
    expect([textsOf(html, 'badge'), textsOf(html, 'formatted')]).toEqual([['component'], ['FUNCTION']])
    expect((await app.visit('/page-state/rich')).problems).toEqual([])
    const [payload] = (await app.get('/page-state/providers')).html.match(/id="__NUXT_DATA__".*?<\/script>/s)
    expect(payload).not.toMatch(/second|title/)
  })

  describe.for([
    ['one layout', '', ''],
    ['a layout switch', '', 'layout=other'],
    ['an out-in transition', 'transition', 'transition'],
    ['an out-in layout transition', 'layout-transition&layout=bare&in-app', 'layout-transition&layout=other'],
  ])('in %s', ([name, from, to]) => {
    // The last case has a second reader, in app.vue, which outlives the layouts.
    const distinct = frames => [...new Set(frames.map(frame => frame.replace(/:(\w+)\+\1$/, ':$1')))]

    it('shows each page with its own state, forward and back', async () => {
      const { page, push, frames, arrive, problems } = await watch(`/page-state/named/a?${from}`)
      const release = await hold(page, 'b')
      await push(`/page-state/named/b?${to}`)
      await until(page, 'started', 'b')
      expect(await frames()).toEqual(['a:a'])
      await release()
      await arrive('b')
      await page.goBack()
      await arrive('a')
      await page.goForward()
      await arrive('b')
      expect([distinct(await frames()), problems]).toEqual([['a:a', 'b:b'], []])
    })

    it('returns to the fallback on a page that provides nothing', async () => {
      const { go, frames } = await watch(`/page-state/named/a?${from}`)
      await go(`/?${to}`, 'home')
      expect(distinct(await frames())).toEqual(['a:a', 'home:none'])
    })

    it.runIf(survivesAbandoning(name)).for(['', 'late'])('never shows the value of an abandoned page %s', async (late) => {
      const { page, push, go, frames } = await watch(`/page-state/named/a?${from}`)
      const release = await hold(page, 'b')
      await push(`/page-state/named/b?${to}&${late}`)
      await until(page, 'started', 'b')
      await go(`/?${to}`, 'home')
      await release()
      await until(page, 'resumed', 'b')
      // Nuxt may show no page at all in between.
      expect(distinct(await frames()).filter(frame => !/^:(?:none)?$/.test(frame))).toEqual(['a:a', 'home:none'])
    })
  })

  it('recovers from a transition that is interrupted', async () => {
    const { page, push, go, frames } = await watch('/page-state/named/a?transition')
    await page.addStyleTag({ content: '.fade-leave-active { transition-duration: 1s !important }' })
    await push('/page-state/named/b?transition')
    await page.waitForSelector('.fade-leave-active')
    await go('/?transition', 'home')
    const seen = await frames()
    expect(seen.at(-1)).toBe('home:none')
    expect(seen.filter(frame => /^(?:a:b|b:a|home:[ab])$/.test(frame))).toEqual([])
  })

  it('gives a reader in the next layout the next value in its setup', async () => {
    const { page, go } = await watch('/page-state/named/a')
    await go('/page-state/named/b?layout=other', 'b')
    expect(await page.getAttribute('[data-test="title"]', 'data-first')).toBe('b')
    await go('/', 'home')
    expect(await page.getAttribute('[data-test="title"]', 'data-first')).toBe('none')
  })

  it('keeps the value on a query change, and follows its getter', async () => {
    const { go, frames, setState } = await watch('/page-state/named/a')
    await go('/page-state/named/a?page=2', 'a')
    await setState('suffix', '!')
    expect(await frames()).toEqual(['a:a', 'a:a!'])
  })

  it.for([['throw', 'error'], ['show', 'error'], ['plain', '']])('never shows the value of a page that fails by %s', async ([how, final]) => {
    allowWarnings(/page failed/)
    const { go, frames } = await watch('/page-state/named/a')
    await go(`/gate/fail/${how}`, final)
    const seen = await frames()
    expect(seen.join()).not.toContain('failed')
    expect(seen.at(-1)).toBe(`${final}:none`)
  })

  it.for(['', 'transition'])('takes a kept-alive value away and brings it back %s', async (query) => {
    const { page, go, frames } = await watch(`/page-state/kept?${query}&keepalive`)
    await page.click('[data-test="page"]')
    await go(`/?${query}&keepalive`, 'home')
    await go(`/page-state/kept?${query}&keepalive`, 'kept')
    expect(await page.getAttribute('[data-test="page"]', 'data-count')).toBe('1')
    expect(await frames()).toEqual(['kept:kept', 'home:none', 'kept:kept'])
  })

  it('runs an onActivated hook that provides once for each return', async () => {
    const { page, go } = await watch('/?keepalive')
    await go('/page-state/kept-again?keepalive', 'again')
    await go('/?keepalive', 'home')
    await go('/page-state/kept-again?keepalive', 'again')
    expect(await page.getAttribute('[data-test="page"]', 'data-activations')).toBe('2')
  })

  it.for(['', 'transition'])('returns to the parent\'s value when a child route leaves %s', async (query) => {
    const { go, frames } = await watch(`/gate/parent?${query}`)
    await go(`/gate/parent/titled?${query}`, 'titled')
    await go(`/gate/parent?${query}`, 'parent')
    expect(await frames()).toEqual(['parent:parent', 'titled:titled', 'parent:parent'])
  })

  it('follows providers as they come and go', async () => {
    const { page, frames, setState, texts } = await watch('/page-state/providers')
    await setState('deep', false)
    await expect.poll(() => texts('title')).toEqual(['page'])
    await waitFrames(page)
    await page.evaluate(() => window.provideAgain())
    await waitFrames(page)
    await setState('deep', true)
    expect((await frames()).slice(-3)).toEqual([':page', ':again', ':second'])
  })

  it('does not pile up entries over 200 navigations', { timeout: 120_000 }, async () => {
    const { page } = await app.visit('/')
    const counts = await page.evaluate(async () => {
      const nuxtApp = window.useNuxtApp()
      const paths = ['/page-state/providers?nested', '/gate/parent', '/page-state/rich?layout=other', '/']
      const counts = paths.map(() => new Set())
      for (let index = 0; index < 200; index++) {
        const finished = new Promise(resolve => nuxtApp.hooks.hookOnce('page:finish', resolve))
        await nuxtApp.$router.push(paths[index % 4])
        await finished
        await new Promise(resolve => setTimeout(resolve))
        const { all } = nuxtApp[Symbol.for('nuxt-page-dependencies')].values().find(state => state.byOwner)
        counts[index % 4].add([...all.values()].flatMap(group => [...group.entries]).length)
      }
      return counts.map(seen => [...seen])
    })
    expect(counts).toEqual([[5], [1], [1], [0]])
  })
}
