import { expect, it } from 'vitest'
import { allowWarnings } from '../../../support/warnings'
import { expectClickable, expectTexts, inLayout, setState } from '../../helpers/control'
import { WHOLE_RESPONSE } from '../../helpers/stack'

// The situation, its path, the tools in the server's HTML, and the tools after hydration if they differ.
const ROWS = [
  ['an outlet above the page', '/outlets/fill/a', ['a']],
  ['an outlet below the page', '/outlets/fill/a?layout=outlet-other', ['a']],
  ['an outlet inside a wrapper', '/outlets/fill/a?layout=outlet-wrapped', ['a']],
  ['nothing fills it', '/', ['fallback']],
  ['the layout hides the page', '/outlets/fill/a?layout=outlet-hidden', ['fallback']],
  ['a slow block fills it after the call', '/outlets/fill-late', ['block']],
  ['async content', '/outlets/fill-async', ['fetched']],
  ['parent and child routes both fill it', '/outlets/fill-parent/child', ['child']],
  ['a .client page fills it', '/outlets/fill-browser', ['fallback'], ['browser']],
  ['a route with ssr: false', '/outlets/fill/spa', [], ['spa']],
  ['two outlets of one name', '/outlets/fill/a?layout=outlet-twice', ['fallback', 'a']],
  ['a teleport inside another', '/outlets/filling/nested', ['outer', 'inner']],
  ['no name and no target', '/outlets/mistakes/nameless', ['fallback']],
  ['an unknown target', '/outlets/mistakes/unknown', ['fallback']],
  ['an outlet inside its own content', '/outlets/mistakes/own-content', ['outer']],
  ['a teleport inside its own fallback', '/outlets/mistakes/own-fallback', ['fallback', 'own']],
  ['a teleport in a boundary that fails', '/outlets/filling/failed', ['fallback']],
]

export function testOutletSituations(app, only = /./) {
  it.for(ROWS.filter(([name]) => only.test(name)))('%s', async ([, path, served, final = served]) => {
    const { page, html } = await expectTexts(app, inLayout(path), { tool: served }, { tool: final })
    if (served.length) expect(html).toMatch(/<header [^>]*>(?:<!--.*?-->|<p.*?<\/p>)*<button/)
    expect(await page.locator('main header').count()).toBe(0)
    await expectClickable(page, 'tool')
  })
}

export function testFilling(app) {
  testOutletSituations(app)
  const expectBothSides = (path, ...texts) => expectTexts(app, inLayout(path), ...texts)
  const colorOf = (page, selector) => page.locator(selector).evaluate(element => getComputedStyle(element).color)

  it('has an element with its attributes, and none without content or a fallback', async () => {
    const { html, page } = await expectBothSides('/outlets/fill/a', { side: [] })
    expect(html).toMatch(/<header class="bar" data-test="bar" data-v-\w+/)
    expect(await colorOf(page, 'header.bar')).toBe('rgb(4, 5, 6)')
  })

  it('releases wrappers at the call, before the outlets', () => expectBothSides('/outlets/fill-late', { tool: ['block'], crumb: ['page'] }, { crumb: ['block'] }))

  it('lets wrappers wait for teleported content', () => expectBothSides('/outlets/filling/state', { crumb: ['block'], title: ['content'] }))

  it('leaves out the state of content that does not win', () => expectBothSides('/outlets/filling/loser', { tool: ['winner'], title: ['none'] }))

  it('recovers, as Vue does, where the server rendered something else in a teleport\'s place', async () => {
    allowWarnings(/Hydration/)
    const { texts } = await app.visit(inLayout('/outlets/filling/mismatch'))
    await expect.poll(() => texts('tool')).toEqual(['browser'])
  })

  it('adds nothing to the payload', async () => {
    const payloadOf = async path => (await app.get(path)).html.match(/id="__NUXT_DATA__"[^>]*>(.*?)<\/script>/s)[1].replace(/layout=\w+/, '')
    expect(await payloadOf(inLayout('/outlets/fill-kept'))).toBe(await payloadOf('/outlets/fill-kept?layout=below'))
    expect(await payloadOf(inLayout('/outlets/fill-kept'))).not.toMatch(/toolbar|"kept"/)
  })

  it.for(['hydration', 'navigation', 'a layout switch'])('gives content the page\'s provides, refs, styles and ids on %s', async (how) => {
    const { page, push, problems } = await app.visit({ hydration: inLayout('/outlets/fill/a'), navigation: inLayout('/') }[how] ?? '/')
    if (how !== 'hydration') await push(inLayout('/outlets/fill/a'))
    await page.waitForSelector('[data-ref="U"]')
    const tool = await page.locator('header [data-test="tool"]').evaluate(({ id, dataset }) => ({ ...dataset, isUnique: document.querySelectorAll(`[id="${id}"]`).length === 1 }))
    expect(tool).toMatchObject({ origin: 'page', connected: 'true', isUnique: true })
    expect([await colorOf(page, 'header .own'), problems]).toEqual(['rgb(1, 2, 3)', []])
  })

  it('swaps content and fallback with v-if, and follows a change of target', async () => {
    const { page, problems } = await app.visit(inLayout('/outlets/fill/a'))
    const places = () => page.locator('[data-test="tool"]').evaluateAll(tools => tools.map(tool => `${tool.parentElement.dataset.test}:${tool.textContent.trim()}`))
    for (const [key, value, expected] of [['filling', false, ['bar:fallback']], ['filling', true, ['bar:a']], ['target', 'side', ['bar:fallback', 'side:a']], ['target', 'toolbar', ['bar:a']]]) {
      await setState(page, key, value)
      await expect.poll(places).toEqual(expected)
    }
    expect([await page.locator('[data-test="side"]').count(), problems]).toEqual([0, []])
  })

  it.for(['a"b\'<c>', '--><script>', '__proto__'])('takes the name %s as text', async (name) => {
    const { html } = await expectBothSides(`/outlets/filling/named?name=${encodeURIComponent(name)}`, { tool: ['fallback', 'named'] })
    expect(html.match(/<main>.*<\/main>/s)[0]).not.toContain(name)
  })

  it.for(['[0,0,0,e]', '[00,0,0,0]', '[0,0,0,1.]', '[0,0,0,+1]', '[0,0,0,--]', '[0,0,0]', ''])('takes a comment with %j for the user\'s own', async (marker) => {
    const html = `<!--page-teleport ${marker}--><!--page-content ${marker}--><!--/page-content-->`
    const { page } = await expectBothSides(`/outlets/filling/html?html=${encodeURIComponent(html)}`, { tool: ['sent'] })
    await expectClickable(page, 'tool')
  })

  it('fails at once, as an element does, where one of its attributes throws', async () => {
    allowWarnings(/Unhandled error/)
    expect((await app.get('/outlets/filling/throwing-attribute', WHOLE_RESPONSE)).status).toBe(500)
  })

  it.for([['my-bar', 'my-bar'], ['img src=x', 'div'], ['p><b', 'div'], ['', 'div']])('renders as="%s" as <%s>', async ([as, tag]) => {
    expect((await app.get(`/outlets/filling/named?name=a&as=${encodeURIComponent(as)}`)).html).toContain(`<${tag} data-test="named"`)
  })

  it.for([['throw', 418], ['redirect', 302]])('answers a page that fails by %s', async ([how, expected]) => {
    expect((await app.get(inLayout(`/gate/fail/${how}`), WHOLE_RESPONSE)).status).toBe(expected)
  })
}
