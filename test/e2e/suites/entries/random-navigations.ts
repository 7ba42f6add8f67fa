import fc from 'fast-check'
import { expect, it } from 'vitest'
import { expectShowing, showing } from '../../helpers/dashboard'
import { keepAliveSurvivesAbandoning, survivesAbandoning } from '../../helpers/stack'

const PATHS = ['/', '/gate/sync', '/entries/shop', '/entries/shop/oak', '/entries/shop/ash', '/entries/dashboard/plain', '/entries/dashboard/blocks']

const move = fc.record({
  path: fc.constantFrom(...PATHS, 'back'),
  layout: fc.constantFrom('dashboard', 'dashboard', 'dashboard-other', 'dashboard-slow', 'dashboard-slow&fails'),
  // Milliseconds until the next move, which often abandons this one.
  wait: fc.constantFrom(0, 0, 1, 5, 30),
})

/** Runs in the browser. */
async function walk([moves, query]) {
  const { $router } = window.useNuxtApp()
  for (const { path, layout, wait } of moves) {
    if (path !== 'back') $router.push(`${path}?layout=${layout}&${query}`).catch(() => {})
    else if (history.state.back) $router.back()
    await new Promise(resolve => setTimeout(resolve, wait))
  }
  await new Promise(resolve => setTimeout(resolve, 60))
}

/** Runs in the browser. A navigation that hangs leaves one of these. */
function countWaitingSuspenses() {
  function count(vnode) {
    if (vnode?.component) return count(vnode.component.subTree)
    if (vnode?.suspense) return Number(Boolean(vnode.suspense.pendingBranch)) + count(vnode.suspense.activeBranch)
    return Array.isArray(vnode?.children) ? vnode.children.reduce((sum, child) => sum + count(child), 0) : 0
  }
  return count(document.getElementById('__nuxt')._vnode)
}

/** Runs in the browser. The labels of the components on screen, a parent route's first. */
function findGivers() {
  const labels = [...document.querySelectorAll('[data-gives]')].map(element => element.dataset.gives)
  return labels.sort((a, b) => (b === 'shop') - (a === 'shop'))
}

/** Runs in the browser. */
function countHeaderNodes() {
  return document.evaluate('count(//header//node())', document).numberValue
}

export function testRandomNavigations(app) {
  const canAbandon = { keepalive: keepAliveSurvivesAbandoning, transition: survivesAbandoning('an out-in transition') }

  it.for(['', 'cross-fade', 'keepalive', 'transition'])('shows at rest what the pages on screen give, and leaves no node behind %s', { timeout: 120_000 }, async (query, { skip }) => {
    skip(canAbandon[query] === false)
    const walks = fc.sample(fc.array(move, { minLength: 2, maxLength: 5 }), { seed: 20261223, numRuns: 16 })
    const tab = await app.visit('/?layout=bare')
    const { page, push, texts } = tab
    await page.addStyleTag({ content: '.fade-enter-active, .fade-leave-active { transition-duration: 20ms !important }' })

    async function countAtHome() {
      await push(`/?layout=dashboard&${query}`)
      await expect.poll(() => texts('page')).toEqual(['home'])
      await expectShowing(tab, showing())
      return page.evaluate(countHeaderNodes)
    }
    const initialCount = await countAtHome()

    for (const moves of walks) {
      await page.evaluate(walk, [moves, query])
      await expect.poll(() => page.evaluate(countWaitingSuspenses), { message: `after ${JSON.stringify(moves)}` }).toBe(0)
      await expect.poll(async () => {
        const hasLayout = await page.locator('header').count() === 1
        const expected = hasLayout ? showing(...await page.evaluate(findGivers)) : {}
        const parts = await Promise.all(Object.keys(expected).map(async name => [name, await texts(name)]))
        return JSON.stringify(Object.fromEntries(parts)) === JSON.stringify(expected) || { moves, expected, parts }
      }).toBe(true)
    }
    expect(await countAtHome()).toBe(initialCount)
  })
}
