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
  })

  it('leaves alone what a script, a directive or a mounted hook has done', async () => {
    allowWarnings(/Hydration (?:class|style|completed)/)
    const { page } = await app.visit('/state/a?layout=session')
    const classes = await Promise.all(['meddled', 'directed', 'mounted'].map(name => classesOf(page, name)))
    expect(classes.flat()).toEqual(['script', 'busy', 'layout'])
    expect(await page.getAttribute('[data-test="meddled"]', 'style')).toMatch(/--accent: ?red/)
  })

  it('gives a link its scope id, whenever an async sibling ends', async () => {
    const links = await Promise.all(Array.from({ length: 41 }, async (_, hops) => {
      return (await app.get(`/sweep/calling?layout=linking&hops=${hops}`)).html.match(/<a [^>]*>/)[0]
    }))
    expect(links.filter(link => !link.includes('data-v-'))).toEqual([])
  })
}
