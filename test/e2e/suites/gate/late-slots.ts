// A slot that renders after the page. The twins have its head tags, and compare its classes with a plain slot's.
import { expect, it } from 'vitest'
import { allowWarnings } from '../../../support/warnings'
import { setState, visitHeld } from '../../helpers/control'

export function testLateSlots(app) {
  const classesOf = (page, name) => page.locator(`[data-test="${name}"]`).evaluateAll(elements => elements.map(element => element.className))

  async function hydrate({ page, release }) {
    await release()
    await page.waitForFunction(() => !window.useNuxtApp().isHydrating)
  }

  it('has the classes and the styles of state that has changed while it waited', async () => {
    allowWarnings(/Hydration (?:class|style|completed)/)
    const tab = await visitHeld(app, '/page-state/named/a?layout=session', 'a')
    const { page } = tab
    await page.click('button:text("toggle")')
    await setState(page, 'role', 'member')
    await hydrate(tab)
    const nav = await page.locator('nav').evaluate(({ className, style }) => [className, style.order])
    expect([nav, await classesOf(page, 'badge'), await classesOf(page, 'mounted')]).toEqual([['open', '6'], ['member', 'member'], ['layout']])
    expect(await page.locator('u').evaluate(({ style }) => style.display)).toBe('block')
  })

  it('leaves alone what a script, a directive, a function ref or a mounted hook has done', async () => {
    allowWarnings(/Hydration (?:class|style|completed)/)
    const { page } = await app.visit('/page-state/named/a?layout=session')
    const classes = await Promise.all(['meddled', 'directed', 'referred', 'mounted'].map(name => classesOf(page, name)))
    expect(classes.flat()).toEqual(['script', 'script', 'busy', 'bound', 'layout'])
    const accents = await page.locator('[data-test="meddled"]').evaluateAll(all => all.map(({ style }) => style.getPropertyValue('--accent')))
    expect([accents, await page.locator('[data-test="referred"]').evaluate(({ style }) => style.height)]).toEqual([['red', 'red'], '99px'])
  })

  it('writes no class or style that has not changed, and none that onPrehydrate or data-allow-mismatch covers', async () => {
    allowWarnings(/Hydration (?:class|style|completed)/)
    const { page } = await app.visit('/page-state/named/a?layout=styled')
    expect(await page.evaluate(() => window.written)).toEqual([])
    const borders = await page.locator('[data-test="button"]').first().evaluate((button) => {
      const { borderTop, borderBottomStyle } = getComputedStyle(button)
      return [borderTop, borderBottomStyle]
    })
    expect(borders).toEqual(['5px solid rgb(255, 0, 0)', 'none'])
    expect([await classesOf(page, 'banner'), await classesOf(page, 'allowed')]).toEqual([['top'], ['']])
  })

  it('keeps shorthands, !important and what others wrote in a style that has changed', async () => {
    allowWarnings(/Hydration (?:style|completed)/)
    const tab = await visitHeld(app, '/page-state/named/a?layout=restyled', 'a')
    await setState(tab.page, 'colour', '#0f0')
    await hydrate(tab)
    const [plain, ours] = await tab.page.locator('header').evaluateAll(headers => headers.map(({ children }) => [...children].map(({ style }) => {
      return [...style].map(name => `${name}: ${style.getPropertyValue(name)} ${style.getPropertyPriority(name)}`).sort()
    })))
    expect(plain.map(declarations => declarations.join())).toEqual(Array.from({ length: 11 }).fill(expect.stringContaining('rgb(0, 255, 0)')))
    expect(ours).toEqual(plain)
  })

  it('gives a link its scope id, whenever an async sibling ends', async () => {
    const links = await Promise.all(Array.from({ length: 41 }, async (_, hops) => {
      return (await app.get(`/context/sweep/calling?layout=linking&hops=${hops}`)).html.match(/<a [^>]*>/)[0]
    }))
    expect(links.filter(link => !link.includes('data-v-'))).toEqual([])
  })
}
