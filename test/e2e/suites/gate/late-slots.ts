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
    const tab = await visitHeld(app, '/state/a?layout=session', 'a')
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
    const { page } = await app.visit('/state/a?layout=session')
    const classes = await Promise.all(['meddled', 'directed', 'referred', 'mounted'].map(name => classesOf(page, name)))
    expect(classes.flat()).toEqual(['script', 'script', 'busy', 'bound', 'layout'])
    const accents = await page.locator('[data-test="meddled"]').evaluateAll(all => all.map(({ style }) => style.getPropertyValue('--accent')))
    expect([accents, await page.locator('[data-test="referred"]').evaluate(({ style }) => style.height)]).toEqual([['red', 'red'], '99px'])
  })

  it('gives a link its scope id, whenever an async sibling ends', async () => {
    const links = await Promise.all(Array.from({ length: 41 }, async (_, hops) => {
      return (await app.get(`/sweep/calling?layout=linking&hops=${hops}`)).html.match(/<a [^>]*>/)[0]
    }))
    expect(links.filter(link => !link.includes('data-v-'))).toEqual([])
  })
}
