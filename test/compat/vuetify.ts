// The recipe for Vuetify, as the docs have it.
import { expect, it } from 'vitest'
import { createApp } from '../support/apps'
import { buildAndServe } from '../support/commands'
import { readRecipe } from '../support/docs'
import { useApp } from '../support/hooks'

export function testVuetify(getParent) {
  const app = useApp(() => buildAndServe(createApp('vuetify', { parent: getParent(), files: readRecipe('Vuetify') })))

  async function readPadding(path) {
    const [main] = (await app.get(path)).html.match(/<main class="v-main.*?>/)
    return ['top', 'left'].map(side => main.match(new RegExp(`--v-layout-${side}:(\\d+)px`))[1]).join(' ')
  }

  it.for([
    ['the bar', '/', '64 0'],
    ['the bar, its tabs and the drawer', '/product', '112 256'],
    ['no bar that is wrapped, which is the limit', '/wrapped', '0 0'],
  ])('serves <v-main> with the padding for %s', async ([, path, padding]) => {
    expect(await readPadding(path)).toBe(padding)
  })

  it('has all that the page gives in the HTML', async () => {
    const { html } = await app.get('/product')
    const parts = [/<header.*<\/header>/s, /<nav class="v-navigation-drawer.*?<\/nav>/s, /class="v-breadcrumbs.*?<\/[ou]l>/s]
    const texts = parts.map(part => html.match(part)[0].replace(/^class.*?>|<.*?>/gs, ' ').trim().replace(/\s+/g, ' '))
    expect(texts).toEqual(['Boots More Details Reviews', 'In stock', 'Boots'])
    expect(html.match(parts[1])[0]).toMatch(/class="v-list v-theme--dark/)
  })

  it.for(['hydration', 'a navigation'])('opens the menu, from a button that looks as the bar\'s do, after %s', async (how) => {
    const { page, push, problems } = await app.visit(how === 'hydration' ? '/product' : '/')
    if (how !== 'hydration') await push('/product')
    await page.click('header #more.v-btn--variant-text')
    await page.waitForSelector('.v-overlay--active :text("Share")')
    await page.waitForSelector('header .v-tab--selected:has-text("Details")')
    expect([await page.textContent('.v-app-bar-title'), problems]).toEqual(['Boots', []])

    await push('/')
    await page.waitForSelector('.v-app-bar-title:has-text("Shop")')
    await expect.poll(() => page.locator('#more, .v-tab, .v-navigation-drawer').count()).toBe(0)
  })
}
