// The route changes before the wrappers have hydrated. The twins have a page that replaces its query.
import { expect, it } from 'vitest'
import { expectClickable, hold, untilPaused, visitHeld } from '../../helpers/control'
import { changesPageWhileHydrating, resumesAbandonedSetups } from '../../helpers/stack'

export function testRouteChange(app) {
  const classesOf = page => page.locator('[data-test="tabs"]').evaluateAll(headers => headers.map(header => header.className))
  const activeLinksOf = page => page.locator('[data-test="tabs"] .router-link-active').allTextContents()

  it('follows the Back button', async () => {
    const { page, push, release } = await visitHeld(app, '/gate/early/waiting?layout=tabs', 'waiting')
    for (const tab of ['b', 'c']) {
      await push(`/gate/early/waiting?layout=tabs&tab=${tab}`)
      await page.waitForURL(new RegExp(`tab=${tab}`))
    }
    await page.goBack()
    await page.waitForFunction(() => window.useNuxtApp().$router.currentRoute.value.query.tab === 'b')
    await release()
    await expect.poll(() => classesOf(page)).toEqual(['b', 'b'])
  })

  it('keeps the page\'s dialog, and its content in a wrapped outlet, when it replaces its query', async () => {
    const { page, texts } = await app.visit('/gate/early/replacing?layout=tabs')
    expect([await classesOf(page), await texts('tool'), (await texts('dialog')).sort()]).toEqual([['b', 'b'], ['page'], ['content', 'page', 'tabs', 'tabs']])
    await expectClickable(page, 'dialog', 'tool')
  })

  it('has the new route in wrapped content that is still loading after the gate has opened', async () => {
    const { page, push, texts, release } = await visitHeld(app, '/gate/call?layout=lazy-tabs', 'tabs')
    await push('/gate/call?layout=lazy-tabs&tab=b')
    await page.waitForURL(/tab=b/)
    await release()
    await expect.poll(() => classesOf(page)).toEqual(['b'])
    await expect.poll(() => texts('dialog')).toEqual(['tabs'])
    await page.waitForFunction(() => !window.useNuxtApp().isHydrating)
  })

  it.for([
    ['goes Back', 'a', page => page.goBack()],
    ['goes on in it', 'b', (_, push) => push('/outlets/fill/b?layout=attrs')],
  ])('follows the page after the visitor has left a layout that hydrates, and %s', async ([, name, comeBack]) => {
    const { page, push, texts, release } = await visitHeld(app, '/outlets/fill/a?layout=attrs', 'a')
    await hold(page, 'held')
    await push('/gate/held?layout=other')
    await (changesPageWhileHydrating ? untilPaused(page, 'held') : page.waitForURL(/held/))
    await comeBack(page, push)
    await page.waitForURL(new RegExp(`fill/${name}`))
    await release()
    await page.waitForFunction(() => !window.useNuxtApp().isHydrating)
    await expect.poll(() => texts('tool')).toEqual([name])

    await push('/page-state/named/c?layout=attrs')
    await expect.poll(() => Promise.all(['page', 'tool'].map(texts))).toEqual([['c'], ['fallback']])
    if (resumesAbandonedSetups) await expect.poll(() => texts('title')).toEqual(['c'])
    await page.waitForSelector('[data-test="around"].c')
    await push('/outlets/fill/d?layout=attrs')
    await expect.poll(() => texts('tool')).toEqual(['d'])
  })

  it.runIf(changesPageWhileHydrating)('takes away the attributes that the server had from the page that the visitor has left', async () => {
    const { page, push } = await visitHeld(app, '/attrs/shell?layout=attrs', 'shell')
    await push('/?layout=attrs')
    await page.waitForSelector('[data-test="shell"][data-default]:not([lang], [inert], [style*="order"]):visible')
  })

  it.runIf(changesPageWhileHydrating)('shows the page that the visitor has gone to', async () => {
    const { page, push, texts } = await visitHeld(app, '/gate/early/waiting?layout=tabs', 'waiting')
    await push('/gate/sync?layout=tabs&tab=b')
    await expect.poll(() => activeLinksOf(page)).toEqual(['sync', 'sync'])
    expect([await classesOf(page), await texts('dialog')]).toEqual([['b', 'b'], ['tabs', 'tabs']])
    await expectClickable(page, 'dialog', 'tool')
  })

  it.runIf(changesPageWhileHydrating).for([
    ['with an outlet of its own', '/outlets/teleport-features/first-dialog?layout=tabs', 'dialog', 'one'],
    ['in another layout with an outlet', '/?layout=outlet', 'tool', 'fallback'],
  ])('does not keep a page %s waiting for the one that the visitor has left', async ([, path, name, text]) => {
    const { push, texts } = await visitHeld(app, '/gate/early/waiting?layout=tabs', 'waiting')
    await push(path)
    await expect.poll(() => texts(name)).toContain(text)
  })
}
