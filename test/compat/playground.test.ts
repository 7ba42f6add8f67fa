import { join } from 'node:path'
import { expect, it } from 'vitest'
import { repo } from '../support/apps'
import { useApp } from '../support/hooks'

const app = useApp(() => ({ rootDir: join(repo, 'playground'), dev: true }))

it.for([
  ['/trees/oak', 200, ['Home', 'Trees', 'Oak'], 'Large text for Oak'],
  ['/de/baeume', 200, ['Startseite', 'Bäume'], 'Large text for Bäume'],
  ['/guides/pruning', 200, ['Home', 'Guides', 'Pruning'], 'Large text for Pruning'],
  ['/missing', 404, ['No breadcrumbs'], 'No tools on this page'],
])('has the breadcrumbs and the toolbar of %s', async ([path, expected, breadcrumbs, tool]) => {
  const { status, html } = await app.get(path)
  const texts = html.match(/class="bar".*?<main/s)[0].match(/(?<=>)[^<>]+(?=<)/g).map(text => text.trim())
  expect([status, texts]).toEqual([expected, [...breadcrumbs, tool]])
})

it('hydrates, follows a language link, and shows what the server sent, all without a warning', async () => {
  await app.warmUp('/')
  const { page, problems } = await app.visit('/trees/oak')
  await page.click('.toolbar button')
  await page.waitForSelector('p.large')
  await page.click('[hreflang="de"]')
  await expect.poll(() => page.locator('.trail a').allTextContents()).toEqual(['Startseite', 'Bäume', 'Eiche'])
  await page.click('[href="/compare"]')
  await expect.poll(() => page.locator('pre').allTextContents()).toEqual([expect.stringContaining('>Oak<'), expect.stringContaining('No breadcrumbs')])
  expect([problems, app.output().match(/.*(?:WARN|\[warn\]|\[nuxt-page-dependencies\]).*/g)]).toEqual([[], null])
})
