// Situations in which people expect of an outlet what they know from Vue's <Teleport>.
import { expect, it } from 'vitest'
import { textsOf } from '../../../support/apps'
import { expectClickable, expectTexts, inLayout, setState, watchFrames } from '../../helpers/control'
import { hasLazyHydration, transitionsReachTeleports } from '../../helpers/stack'

export function testTeleportFeatures(app) {
  const watch = path => watchFrames(app, inLayout(path), 'tool')

  it.for(['transition', 'transition&keepalive'])('lets the next page in after a page whose root is the teleport, with a %s', async (query) => {
    const { push, go, texts } = await watch(`/outlets/teleport-features/root?${query}`)
    await go(inLayout(`/outlets/fill/a?${query}`), 'a')
    expect(await texts('tool')).toEqual(['a'])
    await push(inLayout(`/outlets/teleport-features/root?${query}`))
    await expect.poll(() => texts('tool')).toEqual(['root'])
    await go(inLayout(`/?${query}`), 'home')
    expect(await texts('tool')).toEqual(['fallback'])
  })

  it.runIf(transitionsReachTeleports)('plays the leave of a component whose root is the teleport', async () => {
    const { page, texts, setState } = await watch('/outlets/teleport-features/sender')
    await setState('on', false)
    expect([await page.evaluate(() => window.leaving.element.isConnected), await texts('tool')]).toEqual([true, ['sender']])
    await page.evaluate(() => window.leaving.done())
    expect(await texts('tool')).toEqual(['fallback'])
  })

  it.for(['hydration', 'navigation'])('plays an appear in the content once, in the document, on %s', async (how) => {
    const { page, push, texts } = await watch(how === 'hydration' ? '/outlets/teleport-features/appear' : '/')
    await push(inLayout('/outlets/teleport-features/appear'))
    await expect.poll(() => texts('tool')).toEqual(['appear'])
    expect(await page.evaluate(() => window.appeared)).toEqual([true])
  })

  it.for([['in the layout', inLayout('/')], ['that arrives with the page', '/']])('draws content for an svg outlet %s', async ([, start]) => {
    const { page, push } = await app.visit(start)
    await push(inLayout('/outlets/teleport-features/circle'))
    const widths = () => page.locator('svg > g > *').evaluateAll(shapes => shapes.map(shape => shape.getBBox?.().width))
    await expect.poll(widths).toEqual([10, 2])
    expect(await page.evaluate(() => window.dots)).toBe(1)
  })

  // In an out-in transition Vue activates a page while the last one is still on screen, so nothing in it can take the focus.
  it.for([['', 'search'], ['&transition', undefined]])('brings kept-alive content with several roots back whole %s', async ([query, focused]) => {
    const { page, go, frames } = await watch(`/outlets/teleport-features/kept?keepalive${query}`)
    for (let round = 0; round < 2; round++) {
      await go(inLayout(`/?keepalive${query}`), 'home')
      await go(inLayout(`/outlets/teleport-features/kept?keepalive${query}`), 'kept')
      expect(await page.evaluate(() => document.activeElement.dataset.test)).toBe(focused)
    }
    expect([...new Set(await frames())]).toEqual(['kept:1+2+3', 'home:fallback'])
  })

  it('has followed a v-if by the next tick', async () => {
    const { page } = await watch('/outlets/fill/a')
    const toggle = isOn => page.evaluate(async (isOn) => {
      const nuxtApp = window.useNuxtApp()
      nuxtApp.payload.state.$sfilling = isOn
      await nuxtApp.vueApp._container._vnode.component.proxy.$nextTick()
      return document.querySelector('header').textContent.trim()
    }, isOn)
    expect([await toggle(false), await toggle(true)]).toEqual(['fallback', 'a'])
  })

  it.for(['hydration', 'navigation'])('gives the content the v-bind() of its page\'s style on %s', async (how) => {
    const { page, push } = await app.visit(inLayout(how === 'hydration' ? '/outlets/teleport-features/colour' : '/'))
    await push(inLayout('/outlets/teleport-features/colour'))
    const colour = () => page.locator('header .coloured').evaluate(element => getComputedStyle(element).color)
    await expect.poll(colour).toBe('rgb(1, 2, 3)')
    await setState(page, 'colour', 'rgb(7, 8, 9)')
    await expect.poll(colour).toBe('rgb(7, 8, 9)')
  })

  it('gives a slot that takes props an empty object', async () => {
    await expectTexts(app, inLayout('/outlets/teleport-features/slot-props'), { tool: ['teleport undefined', 'wrapper undefined'] })
  })

  it.for(['server-only', 'lazy-server-only'])('takes away the content of a teleport whose v-if is false in the browser: %s', async (page, { skip }) => {
    skip(page.startsWith('lazy') && !hasLazyHydration)
    await expectTexts(app, inLayout(`/outlets/teleport-features/${page}`), { tool: ['server'] }, { tool: ['fallback'] })
  })

  it.for([
    ['in content that wins or loses, and in a fallback', 'dialogs', ['first', 'winner', 'last', 'fallback'], ['loser', 'in loser']],
    ['in fallbacks, which run after the page', 'first-dialog', ['page', 'one', 'two'], []],
  ])('has each dialog once, and alive, %s', async ([, name, served, later]) => {
    const path = inLayout(`/outlets/teleport-features/${name}`)
    expect(textsOf((await app.get(path)).html, 'dialog')).toEqual(served)
    const { page, texts } = await app.visit(path)
    await expect.poll(() => texts('dialog')).toEqual([...served, ...later])
    await expectClickable(page, 'dialog')
  })
}
