// The recipes for these libraries, as the docs have them, in one app.
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { waitFrames } from '../e2e/helpers/control'
import { createApp, textsOf } from '../support/apps'
import { buildAndServe, run } from '../support/commands'
import { readRecipe } from '../support/docs'
import { useApp } from '../support/hooks'
import { NUXT_UI } from './install'
import { expectTypecheck } from './typecheck'

export const LIBRARIES = {
  'vue': '3',
  'pinia': '4',
  '@pinia/nuxt': '1.0.3',
  ...NUXT_UI,
  '@nuxt/content': '3.16.2',
  '@pinia/colada': '1.4.6',
  '@pinia/colada-nuxt': '1.2.0',
  '@tanstack/vue-query': '5.108.0',
  '@vue/apollo-composable': '4.2.2',
  '@apollo/client': '3.14.1',
  'graphql': '16',
}

export const LIBRARY_RECIPES = ['Nuxt UI', 'Queries', 'Nuxt Content', 'Testing a page']

export function testLibraries(getParent) {
  const files = Object.assign({}, ...LIBRARY_RECIPES.map(readRecipe))
  const app = useApp(() => buildAndServe(createApp('libraries', { parent: getParent(), files })))
  const textOf = html => html.replace(/<.*?>/gs, ' ').trim().replace(/\s+/g, ' ')

  it('passes nuxt typecheck', () => expectTypecheck(join(getParent(), 'libraries')))

  it('passes the recipe\'s test of the recipe\'s page', async () => {
    const { output } = await run(process.execPath, ['../node_modules/vitest/vitest.mjs', 'run'], join(getParent(), 'libraries'))
    expect(output).toContain('2 passed')
  })

  it.for([['colada', 'Colada'], ['vue-query', 'Vue Query'], ['apollo', 'Apollo']])('serves and hydrates the query of %s, and fetches it once', async ([name, title]) => {
    const { html } = await app.get(`/${name}`)
    expect([textsOf(html, 'title'), html.match(/<section title="(.*?)"/)[1]]).toEqual([[title], title])
    const { page, texts, requests, push } = await app.visit(`/${name}`)
    await waitFrames(page)
    expect([await texts('title'), requests.filter(path => path.startsWith('/api/'))]).toEqual([[title], []])
    await push('/plain')
    await expect.poll(() => texts('title')).toEqual(['none'])
  })

  it('ends a Vue Query that another enables', async () => {
    expect(textsOf((await app.get('/dependent')).html, 'title')).toEqual(['Vue Query again'])
  })

  it('serves a Colada query that another enables, once the first is awaited', async () => {
    expect(textsOf((await app.get('/colada-dependent')).html, 'title')).toEqual(['Colada again'])
  })

  it('has the title, its label and the button in <UHeader>, also while its mobile menu is open', async () => {
    const [header] = (await app.get('/orders')).html.match(/<header.*?<\/header>/s)
    expect([textOf(header), header.match(/<a [^>]*aria-label="(.*?)"/)[1]]).toEqual(['Orders Saved 0', 'Orders'])

    const { page, push } = await app.visit('/orders')
    await page.setViewportSize({ width: 400, height: 700 })
    await page.click('header button:has-text("Saved 0")')
    await page.click('header [data-slot="toggle"]')
    await page.click('[role="dialog"] button:has-text("Saved 1")')
    await page.keyboard.press('Escape')
    await page.waitForSelector('header button:has-text("Saved 2")')
    await page.setViewportSize({ width: 1280, height: 720 })
    await push('/')
    await page.waitForSelector('header a[aria-label="Shop"]')
    expect(await page.locator('button:has-text("Saved")').count()).toBe(0)
  })

  it('has the title and the button in the navbar of a dashboard', async () => {
    const { html } = await app.get('/orders?layout=dashboard')
    expect([textOf(html.match(/<h1.*?<\/h1>/s)[0]), textOf(html.match(/<body.*?<script/s)[0])]).toEqual(['Orders', expect.stringContaining('Saved 0')])
    const { page } = await app.visit('/orders?layout=dashboard')
    await page.click('button:has-text("Saved 0")')
    await page.waitForSelector('button:has-text("Saved 1")')
  })

  it('keeps the column of an aside that has a wrapper inside', async () => {
    expect((await app.get('/orders?layout=aside')).html).toMatch(/<aside [^>]*lg:col-span-2[^>]*>.*Orders.*<\/aside>/s)
  })

  it('has the table of contents in its column, and sticky on a phone', async () => {
    expect((await app.get('/guide')).html).toMatch(/<nav [^>]*lg:col-span-2[^>]*>.*Install.*<\/nav>/s)
    const { page } = await app.visit('/guide')
    await page.setViewportSize({ width: 400, height: 700 })
    const top = await page.locator('nav').evaluate((nav) => {
      document.querySelector('main').style.height = '5000px'
      scrollTo(0, 2000)
      return nav.getBoundingClientRect().top
    })
    await page.setViewportSize({ width: 1280, height: 720 })
    expect(top).toBeGreaterThanOrEqual(0)
  })

  it('passes the check, and has the title, where a component in the markdown provides and the page makes no call', async () => {
    expect(textsOf((await app.get('/blog/silent?layout=titled')).html, 'title')).toEqual(['From the markdown'])
  })

  it('has the crumbs, the contents and the neighbours of a post', async () => {
    const { html } = await app.get('/blog/oak')
    const parts = ['nav', 'aside', 'footer'].map(tag => textOf(html.match(new RegExp(`<${tag}>.*?</${tag}>`, 's'))[0]))
    expect(parts).toEqual(['Blog Oak', 'Bark Leaves', 'Birch Pine'])

    const { page } = await app.visit('/blog/oak')
    await page.click('footer a:text("Pine")')
    const read = () => Promise.all(['nav', 'aside', 'footer'].map(tag => page.locator(`${tag} a`).allTextContents()))
    await expect.poll(read).toEqual([['Blog', 'Pine'], ['Needles'], ['Oak']])
  })
}
