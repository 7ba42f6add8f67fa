// The recipes that need no UI library, as the docs have them, in one app.
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { createApp } from '../support/apps'
import { buildAndServe } from '../support/commands'
import { readRecipe } from '../support/docs'
import { useApp } from '../support/hooks'

const RECIPES = [
  'A component that wraps itself',
  'A layout that depends on what the page fetches',
  '`@nuxtjs/i18n`: translated slugs',
  '`nuxt-seo-utils`: a fetched label in the breadcrumbs',
]

export function testRecipes(getParent) {
  const files = Object.assign({}, ...RECIPES.map(readRecipe))
  const app = useApp(() => buildAndServe(createApp('recipes', { parent: getParent(), files })))
  const get = async path => (await app.get(path)).html.replace(/<!--.*?-->/g, '')

  it('has the layout that a middleware has fetched, and the title in a component that wraps itself', async () => {
    expect(await get('/report')).toMatch(/<title>report.*<div id="wide"><h1>report<\/h1>/s)
    const { page, push } = await app.visit('/report')
    await push('/about')
    await page.waitForSelector(':not(#wide) > h1:text("about")')
    await push('/report')
    await page.waitForSelector('#wide > h1:text("report")')
  })

  it.for([['served', '/trees/oak', '/de/trees/eiche'], ['prerendered', '/trees/birch', '/de/trees/birke']])('has the translated slug when %s', async ([how, path, translated]) => {
    expect(existsSync(join(getParent(), 'recipes/.output/public', path, 'index.html'))).toBe(how === 'prerendered')
    expect(await get(path)).toContain(`<a href="${translated}"`)
    const { page } = await app.visit(path)
    expect(await page.getAttribute('header a', 'href')).toBe(translated)
  })

  it('has a fetched label in the breadcrumbs', async () => {
    expect((await get('/books/1')).match(/<aside>.*<\/aside>/)[0].match(/(?<=>)[^<]+/g)).toEqual(['Home', 'Books', 'Volume 1'])
    const { page, push } = await app.visit('/books/1')
    const labels = () => page.locator('aside a').allTextContents()
    await push('/books/2')
    await expect.poll(labels).toEqual(['Home', 'Books', 'Volume 2'])
    await push('/books')
    await expect.poll(labels).toEqual(['Home', 'Books'])
  })

  it('lets a page\'s WebPage beat that of a wrapped header, with nuxt-schema-org', async () => {
    const names = await Promise.all(['/', '/books'].map(async path => (await get(path)).match(/From the \w+/g)))
    expect(names).toEqual([['From the header'], ['From the page']])
  })
}
