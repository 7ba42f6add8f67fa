// What the benchmark of growth measures in time, pinned here by counting.
import { expect, it } from 'vitest'
import { createGrowthApp, pathOf, SHAPES } from '../support/growth'
import { useApp } from '../support/hooks'

const app = useApp(() => ({ rootDir: createGrowthApp() }))

const countRows = html => html.match(/<i[ >]/g).length
const TABLES = Object.keys(SHAPES).filter(shape => shape.startsWith('a table'))

// A walk that took each buffer twice would not get through the 200 levels of teleports in any lifetime.
it.for(Object.entries(SHAPES))('serves all of %s at ten times the size', async ([shape, [size]]) => {
  expect(countRows((await app.get(pathOf(shape, 10 * size))).html)).toBe(10 * size)
})

it.for(TABLES)('serves %s with more cells than a call takes arguments', async (shape) => {
  expect(countRows((await app.get(pathOf(shape, 15_000))).html)).toBe(15_000)
})

it.for(TABLES)('streams %s in as many chunks, however long it is', async (shape) => {
  const [few, many] = await Promise.all([10, 1000].map(async size => (await app.get(`${pathOf(shape, size)}&stream`)).html))
  expect(countRows(many)).toBe(1000)
  expect(many.match(/\d+ chunks/)[0]).toBe(few.match(/\d+ chunks/)[0])
})

it.for([
  ['came with hydration', '/kept/a', ''],
  ['came with a navigation', '/other', ''],
  ['came with hydration, and uses the head', '/kept/a', '?head'],
  ['came with a navigation, and uses the head', '/other', '?head'],
])('lets go of a layout that %s, and of its kept-alive pages', async ([, start, query]) => {
  const { page, push } = await app.visit(start + query)
  for (const path of ['/kept/a', '/kept/b', '/other']) {
    await push(path + query)
    await page.waitForSelector(`#${path.split('/').at(-1)}`, { state: 'attached' }).then(handle => handle.dispose())
  }
  const findAlive = () => Object.entries(window.instances).map(([name, instance]) => `${name}: ${instance.deref() ? 'alive' : 'gone'}`)
  await expect.poll(() => page.requestGC().then(() => page.evaluate(findAlive)), { timeout: 5000 })
    .toEqual(['the layout: gone', 'the page a: gone', 'the page b: gone'])
})

it('keeps no more components alive after 200 quick navigations than after 40', async () => {
  const { page } = await app.visit('/other')
  async function countAliveAfter(count) {
    await page.evaluate(async (count) => {
      const { $router, hooks } = window.useNuxtApp()
      for (let index = 1; index <= count; index++) {
        const finished = new Promise(resolve => hooks.hookOnce('page:finish', resolve))
        await $router.replace(index % 2 ? '/kept/a' : '/other')
        // Every fifth arrival of the layout is abandoned.
        if (index % 10 !== 1) await Promise.race([finished, new Promise(requestAnimationFrame)])
      }
    }, count)
    await page.requestGC()
    return page.evaluate(() => [window.everyInstance.length, window.everyInstance.filter(instance => instance.deref()).length])
  }
  const [, few] = await countAliveAfter(40)
  const [all, many] = await countAliveAfter(160)
  expect(all).toBeGreaterThan(100)
  expect(many).toBeLessThanOrEqual(few + 2)
})
