// A layout with a list of page state and three `multiple` outlets: one with an element, one with none, and one that is `custom`.
import { describe, expect, it } from 'vitest'
import { textsOf } from '../../../support/apps'
import { expectTexts, hold, inLayout, setState, until, waitFrames, watchFrames } from '../../helpers/control'
import { expectShowing, showing } from '../../helpers/dashboard'
import { CATCHING_BOUNDARIES, hasLazyHydration, survivesAbandoning, WHOLE_RESPONSE } from '../../helpers/stack'

const inDashboard = path => inLayout(path, 'dashboard')

export function testOrder(app) {
  const expectBothSides = (path, ...texts) => expectTexts(app, inDashboard(path), ...texts)

  it.for([
    ['nothing', '/', showing()],
    ['a parent route before its child', '/entries/shop/oak', showing('shop', 'oak')],
    ['blocks in the order of the tree, whichever ends first', '/entries/dashboard/blocks', showing('first', 'inner', 'second')],
    ['a lower order first', '/entries/dashboard/ordered', { ...showing('late', 'plain', 'moving'), tool: ['moving', 'plain', 'late'] }],
    ['a value from after an await', '/entries/dashboard/late-composable', { trail: ['late'] }],
  ])('shows %s: in the HTML, after hydration and after a navigation', async ([, path, expected]) => {
    const tab = await expectBothSides(path, expected)
    await tab.push(inDashboard('/entries/dashboard/plain'))
    await expectShowing(tab, showing('plain'))
    await tab.push(`${path}?layout=dashboard-other`)
    await expectShowing(tab, expected)
  })

  it('puts no element around content with as="template", which may be bare text', async () => {
    const { html, page } = await expectBothSides('/entries/dashboard/text', { filter: ['nested'] })
    expect(html.replace(/<!--.*?-->/g, '')).toMatch(/<ul><li>Home<\/li> ?bare 1 ?<li>Help<\/li><\/ul>/)
    await setState(page, 'count', 2)
    expect(await page.textContent('ul')).toMatch(/^Home ?bare 2 ?Help$/)
  })

  it('has a custom frame only while the outlet is filled, and mounts it once for that time', async () => {
    expect((await app.get(inDashboard('/'))).html).not.toContain('data-test="frame"')
    const { page, go } = await watchFrames(app, inDashboard('/entries/shop/oak'), 'filter')
    await go(inDashboard('/entries/dashboard/plain'), 'plain')
    expect([await page.locator('[data-test="frame"] i').count(), await page.evaluate(() => window.frameMounts)]).toEqual([1, 1])
    await go(inDashboard('/'), 'home')
    expect(await page.locator('[data-test="frame"]').count()).toBe(0)
  })

  it('keeps content alive while Content is behind a v-if', async () => {
    const tab = await app.visit(inDashboard('/entries/dashboard/rows'))
    await setState(tab.page, 'framed', false)
    await expectShowing(tab, { filter: [] })
    await setState(tab.page, 'labels', ['c', 'd'])
    await setState(tab.page, 'framed', true)
    await expectShowing(tab, showing('c', 'd'))
  })

  it('follows a late v-if and a reordered v-for, and keeps the nodes, state and focus of what stays', async () => {
    const tab = await app.visit(inDashboard('/entries/dashboard/rows'))
    const { page } = tab
    await page.click('nav button:text("b")')
    await page.evaluate(() => {
      window.moved = []
      const note = ({ removedNodes }) => window.moved.push(...[...removedNodes].map(node => node.nodeName === 'BUTTON' ? node.textContent.trim() : []))
      new MutationObserver(records => records.forEach(note)).observe(document.querySelector('nav'), { childList: true })
    })
    const expectAfter = async (key, value, labels, moved) => {
      await setState(page, key, value)
      await expectShowing(tab, showing(...labels))
      const focused = await page.evaluate(() => [document.activeElement.textContent.trim(), document.activeElement.dataset.clicks])
      expect([focused, await page.evaluate(() => window.moved.splice(0).flat().length)]).toEqual([['b', '1'], moved])
    }
    await expectAfter('top', true, ['top', 'a', 'b', 'c'], 0)
    await expectAfter('labels', ['c', 'a', 'b'], ['top', 'c', 'a', 'b'], 1)
    await expectAfter('labels', ['b', 'c', 'a'], ['top', 'b', 'c', 'a'], 1)
    await expectAfter('labels', ['d', 'b'], ['top', 'd', 'b'], 2)
  })

  it('keeps content whole when its outlet is removed with a fragment', async () => {
    const { page } = await app.visit('/entries/dashboard/switching')
    await page.click('main button')
    for (const [place, labels] of [['none', ['a', 'b']], ['second', ['c', 'a']], ['first', ['a', 'd']]]) {
      await page.evaluate(state => void Object.assign(window.useNuxtApp().payload.state, state), { $splace: place, $slabels: labels })
      expect((await page.textContent('main')).replace(/\s/g, '')).toBe(place === 'none' ? '' : place + labels.join(''))
    }
    expect(await page.getAttribute('main button', 'data-clicks')).toBe('1')
  })

  it('follows a change of order', async () => {
    const tab = await app.visit(inDashboard('/entries/dashboard/ordered'))
    await setState(tab.page, 'order', 2)
    await expectShowing(tab, { tool: ['plain', 'late', 'moving'] })
  })

  describe('a disabled teleport', () => {
    const placesIn = page => page.locator('[data-test="tool"]').evaluateAll((tools) => {
      return tools.map(tool => `${tool.parentElement.localName}: ${tool.textContent.trim()}`)
    })
    const IN_PLACE = ['nav: fallback', 'main: movable']

    it.for([['', ['nav: movable'], IN_PLACE], ['?narrow', IN_PLACE, ['nav: movable']]])('toggles with its state and focus %s', async ([query, first, second]) => {
      const { page } = await expectBothSides(`/entries/dashboard/disabled${query}`, { tool: first.map(place => place.split(': ')[1]) })
      await page.click('button:text("movable")')
      for (const expected of [second, first]) {
        await setState(page, 'narrow', expected === IN_PLACE)
        expect([await placesIn(page), await page.evaluate(() => document.activeElement.dataset.clicks)]).toEqual([expected, '1'])
      }
    })

    it('hydrates where the server put it, and then moves', async () => {
      const { page } = await expectBothSides('/entries/dashboard/narrow-browser', { tool: ['browser', 'server'] }, { tool: ['server', 'browser'] })
      expect(await placesIn(page)).toEqual(['nav: server', 'main: browser'])
    })
  })

  describe('a list of page state', () => {
    it('keeps an array as one entry, leaves undefined out, and reaches the head', async () => {
      const { page } = await app.visit(inDashboard('/entries/dashboard/values'))
      expect(await page.textContent('[data-test="json"]')).toMatch('[["x","y"],0]')
      expect((await app.get(inDashboard('/entries/dashboard/values'), WHOLE_RESPONSE)).html).toContain('<title>x,y-0</title>')
    })

    it('stays the same array while no entry changes', async () => {
      const { page, go } = await watchFrames(app, inDashboard('/entries/shop/oak?keepalive'), 'trail')
      await page.evaluate(() => {
        window.before = window.trail.value
        document.body.append(document.createElement('p'))
      })
      await go(inDashboard('/entries/shop/oak?keepalive&page=2'), 'oak')
      expect(await page.evaluate(() => window.trail.value === window.before)).toBe(true)
    })

    it('gives a reader in the next layout the next list in its setup', async () => {
      const { page, go } = await watchFrames(app, inDashboard('/entries/dashboard/plain'), 'trail')
      await go('/entries/shop/oak?layout=dashboard-other', 'oak')
      expect(await page.getAttribute('[data-test="trail"]', 'data-first')).toBe('shop,oak')
    })
  })

  describe.for(['trail', 'tool', 'link', 'filter'])('the %s', (part) => {
    const frameOf = (page, ...labels) => `${page}:${showing(...labels)[part].join('+')}`

    it.for([
      ['its layout fades out', 'layout=dashboard&layout-transition', 'layout=dashboard-other&layout-transition'],
      ['its page fades out inside another transition', 'layout=dashboard-inside&transition', 'layout=dashboard-inside&transition'],
    ])('stays while %s', async ([, from, to]) => {
      const { go, frames } = await watchFrames(app, `/entries/shop/oak?${from}`, part)
      await go(`/entries/dashboard/plain?${to}`, 'plain')
      expect((await frames()).filter(frame => !frame.startsWith(':'))).toEqual([frameOf('oak', 'shop', 'oak'), frameOf('plain', 'plain')])
    })

    it.for(['', 'transition', 'keepalive'])('changes in the frame of its page %s', async (query) => {
      const { page, push, go, frames } = await watchFrames(app, inDashboard(`/entries/shop/oak?${query}`), part)
      if (query !== 'transition' || survivesAbandoning('an out-in transition')) {
        await hold(page, 'elm')
        await push(inDashboard(`/entries/shop/elm?${query}`))
        await until(page, 'started', 'elm')
      }
      await go(inDashboard(`/entries/shop/ash?${query}`), 'ash')
      await go(inDashboard(`/entries/dashboard/plain?${query}`), 'plain')
      const withPage = (await frames()).filter(frame => !frame.startsWith(':'))
      expect([...new Set(withPage)]).toEqual([frameOf('oak', 'shop', 'oak'), frameOf('ash', 'shop', 'ash'), frameOf('plain', 'plain')])
    })
  })

  it.for([
    ['another child route', '/entries/shop/ash', ['shop', 'ash']],
    ['a page that gives nothing', '/', []],
  ].flatMap(row => [[...row, ''], [...row, '&keepalive']]))('shows only what arrives in a cross-fade to %s (%s, %s) %s', async ([, path, labels, query]) => {
    const tab = await app.visit(inDashboard(`/entries/shop/oak?cross-fade${query}`))
    await tab.page.addStyleTag({ content: '.fade-leave-active { transition-duration: 60s !important }' })
    await tab.push(inDashboard(`${path}?cross-fade${query}`))
    await expect.poll(() => tab.texts('page')).toHaveLength(2)
    await waitFrames(tab.page)
    await expectShowing(tab, showing(...labels))
  })

  it.runIf(CATCHING_BOUNDARIES.length)('leaves out of the HTML what a boundary has replaced', async () => {
    const { html } = await app.get(inDashboard('/entries/dashboard/failing'))
    expect([textsOf(html, 'trail'), textsOf(html, 'tool')]).toEqual([['kept'], ['kept']])
  })

  it.runIf(hasLazyHydration)('keeps lazily hydrated content in its place, before and after it hydrates', async () => {
    const labels = ['before', 'lazy', 'after']
    const tab = await expectBothSides('/entries/dashboard/lazy', { ...showing(...labels), trail: ['before,after'] })
    await setState(tab.page, 'top', true)
    await expectShowing(tab, { ...showing('top', ...labels), trail: ['top,before,after'] })
    await tab.page.dispatchEvent('[data-gives="lazy"]', 'click')
    await expectShowing(tab, showing('top', ...labels))
    await tab.page.click('nav button:text("lazy")')
    expect(await tab.page.getAttribute('nav button:text("lazy")', 'data-clicks')).toBe('1')
  })
}
