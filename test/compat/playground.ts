import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { replaceIn, repo } from '../support/apps'
import { useApp } from '../support/hooks'

/** The playground as a user would have it: with the packed module, and outside the repo. */
export function testPlayground(getParent) {
  const app = useApp(() => {
    const dir = join(getParent(), 'playground')
    cpSync(join(repo, 'playground'), dir, { recursive: true, filter: file => !/playground.(?:node_modules|\.nuxt|\.output)/.test(file) })
    return { rootDir: replaceIn(dir, '../src/module', 'nuxt-page-dependencies'), dev: true }
  })

  it.for([
    ['/trees/oak', 200, ['Home', 'Trees', 'Oak'], ['Large text']],
    ['/de/baeume', 200, ['Startseite', 'Bäume'], ['Large text']],
    ['/guides/pruning', 200, ['Home', 'Guides', 'Pruning'], ['Next guide', 'Large text']],
    ['/year', 200, ['Home', 'The year'], []],
    ['/missing', 404, ['No breadcrumbs'], []],
  ])('has the breadcrumbs and the toolbar of %s', async ([path, expected, breadcrumbs, tools]) => {
    const { status, html } = await app.get(path)
    const texts = html.match(/class="bar".*?<main/s)[0].match(/(?<=>)[^<>]+(?=<)/g).map(text => text.trim())
    expect([status, texts, html.includes('class="toolbar"')]).toEqual([expected, [...breadcrumbs, ...tools], tools.length > 0])
  })

  it('has a wide page', async () => {
    expect((await app.get('/year')).html).toMatch(/<div class="(?:site wide|wide site)"/)
  })

  it('hydrates, navigates, and shows what the server sent, all without a warning', async () => {
    await app.warmUp('/')
    const { page } = await app.visit('/trees/oak')
    const trail = () => page.locator('.trail a').allTextContents()
    await page.click('.toolbar button')
    await page.waitForSelector('p.large')
    await page.click('.search input')
    for (const key of ['x', 'Backspace', ...'birch', 'Enter']) await page.keyboard.press(key)
    await expect.poll(trail).toEqual(['Home', 'Trees', 'Birch'])
    expect(await page.evaluate(() => document.activeElement.value)).toBe('birch')
    await page.click('[hreflang="de"]')
    await expect.poll(trail).toEqual(['Startseite', 'Bäume', 'Birke'])
    await page.click('[href="/guides/planting"]')
    await page.click('.toolbar a')
    await expect.poll(trail).toEqual(['Home', 'Guides', 'Pruning'])
    await page.click('[href="/compare"]')
    await expect.poll(() => page.locator('pre').allTextContents()).toEqual([expect.stringContaining('>Oak<'), expect.stringContaining('No breadcrumbs')])
    expect([await page.locator('.toolbar').count(), app.output().match(/.*(?:WARN|\[warn\]).*/g)]).toEqual([0, null])
  })
}
