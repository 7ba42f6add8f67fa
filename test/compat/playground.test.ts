import { join } from 'node:path'
import { expect, it } from 'vitest'
import { repo } from '../support/apps'
import { useApp } from '../support/hooks'

const app = useApp(() => ({ rootDir: join(repo, 'playground'), dev: true }))

async function trails(path) {
  const { status, html } = await app.get(path)
  const trail = id => html.match(new RegExp(`id="${id}".*?<ol.*?>(.*?)</ol>`, 's'))[1].match(/(?<=>)[^<>]+(?=<)/g).map(text => text.trim())
  return [status, trail('with-wrapper'), trail('without-wrapper')]
}

it.for([
  ['/trees/oak', 200, ['Home', 'Trees', 'Oak']],
  ['/de/baeume', 200, ['Startseite', 'Bäume']],
  ['/guides/pruning', 200, ['Home', 'Guides', 'Pruning']],
  ['/missing', 404, ['No breadcrumbs']],
])('has the breadcrumbs of %s in the wrapper only', async ([path, status, breadcrumbs]) => {
  expect(await trails(path)).toEqual([status, breadcrumbs, ['No breadcrumbs']])
})

it('hydrates and follows a language link', async () => {
  await app.warmUp('/')
  const { page, problems } = await app.visit('/trees/oak')
  await page.click('[hreflang="de"]')
  await expect.poll(() => page.locator('#with-wrapper a').allTextContents()).toEqual(['Startseite', 'Bäume', 'Eiche'])
  expect(problems.join()).not.toMatch(/hydrat|Vue warn/i)
})
