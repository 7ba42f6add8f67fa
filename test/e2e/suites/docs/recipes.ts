import { expect, it } from 'vitest'
import { textsOf } from '../../../support/apps'
import { allowWarnings } from '../../../support/warnings'
import { expectClickable, expectTexts, hold, until } from '../../helpers/control'
import { isStreaming, WHOLE_RESPONSE } from '../../helpers/stack'

/** Those of docs/recipes.md that need no other module, the README's table of other ways, and the ways round the limits. */
export function testRecipes(app) {
  it('lets head defaults with a low priority lose on any version', async () => {
    expect((await app.get('/docs/headed?layout=head-defaults', WHOLE_RESPONSE)).html).toContain('<title>Page</title>')
  })

  it.for([['useNuxtData', 'header=reading'], ['getCachedData', 'cached=1']])('shares the page\'s fetch with a header on any version, with %s', async ([, query]) => {
    await expectTexts(app, `/gate/shared/calling?${query}`, { page: ['item 1'], header: ['item 1'] })
  })

  it('appends to a useState list again while hydrating', async () => {
    allowWarnings(/Hydration/)
    expect(await (await app.visit('/docs/appending')).texts('list')).toEqual(['Home,Orders,Orders'])
  })

  it('gets only static route meta into the HTML without a wrapper or an outlet', async () => {
    const { html } = await app.get('/docs/alternatives?layout=alternatives')
    const texts = ['teleport', 'meta', 'fetched-meta', 'state'].map(name => textsOf(html, name)[0])
    expect(texts).toEqual(['', 'static', '', 'default'])
  })

  it('shows useState before its page, and after it', async () => {
    const { page, push, texts } = await app.visit('/?layout=alternatives')
    const release = await hold(page, 'a')
    await push('/page-state/named/a?layout=alternatives')
    await until(page, 'started', 'a')
    expect([await texts('page'), await texts('state')]).toEqual([['home'], ['a']])
    await release()
    await expect.poll(() => texts('page')).toEqual(['a'])
    await push('/?layout=alternatives')
    await expect.poll(() => texts('page')).toEqual(['home'])
    expect(await texts('state')).toEqual(['a'])
  })

  it('shows what Vue\'s Teleport sends in the browser, and takes it away with its page', async () => {
    const { push, texts } = await app.visit('/?layout=alternatives')
    await push('/docs/alternatives?layout=alternatives')
    await expect.poll(() => texts('teleport')).toEqual(['fetched'])
    await push('/?layout=alternatives')
    await expect.poll(() => Promise.all([texts('teleport'), texts('meta')])).toEqual([[''], ['']])
  })

  it('lets a component wrap its own text, and keep its attributes and CSS variables', async () => {
    const { html } = await expectTexts(app, '/page-state/named/a?layout=unknowing', { title: ['a'] })
    expect(html.match(/<p [^>]*data-test="title"[^>]*>/)[0]).toMatch(/^(?=.*class="given")(?=.*style="--[^:]+:red)/)
  })

  it('keeps content in place beside a copy of it that has no comments', async () => {
    const { html } = await app.get('/outlets/filling/html?layout=outlet')
    const copy = html.match(/<!--page-content .*?<!--\/page-content-->/s)[0].replace(/<!--.*?-->| (?:data-test|id)=".*?"/gs, '')
    const { page } = await expectTexts(app, `/outlets/filling/html?layout=outlet&html=${encodeURIComponent(copy)}`, { tool: ['sent'] })
    expect(await page.locator('header [data-test="tool"]').count()).toBe(1)
    await expectClickable(page, 'tool')
  })

  it('fills an outlet without waiting for a plain promise', () => expectTexts(app, '/docs/unawaited-promise?layout=outlet', { tool: ['sent'] }))

  it.runIf(isStreaming)('streams the head and what stands before NuxtPageAttrs while the page loads', async () => {
    // The page waits for the second request, which is sent only once the first has begun to arrive.
    const path = '/attrs/waiting?layout=attrs-root&id=streamed'
    const first = await fetch(app.url(path), { headers: { accept: 'text/html' } })
    await app.get(path)
    expect(await first.text()).toContain('waited')
  })

  it('chooses the layout in a middleware that fetches', async () => {
    const { html, page, push, texts } = await expectTexts(app, '/docs/chosen-layout', { title: ['other'] })
    expect(html).toContain('data-layout="other"')
    for (const [path, layout] of [['/', 'default'], ['/docs/chosen-layout', 'other']]) {
      await push(path)
      await page.waitForSelector(`[data-layout="${layout}"]`)
    }
    expect(await texts('title')).toEqual(['other'])
  })

  it('submits a form from content only with a button that names it', async () => {
    const { page, texts } = await app.visit('/docs/form?layout=outlet')
    for (const [button, submits] of [['bare', '0'], ['named', '1']]) {
      await page.click(`button:text("${button}")`)
      expect(await texts('submits')).toEqual([submits])
    }
  })

  it('appends once with callOnce', () => expectTexts(app, '/docs/appending?once', { list: ['Home,Orders'] }))
}
