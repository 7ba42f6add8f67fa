import { describe, expect, it, onTestFinished } from 'vitest'
import { expectClickable, expectTexts, hold, setState, until, visitHeld, waitFrames } from '../../helpers/control'
import { CATCHING_BOUNDARIES, changesPageWhileHydrating, WHOLE_RESPONSE } from '../../helpers/stack'

const AROUND = '[data-test="around"]'

export function testAttrs(app) {
  /** The attributes of the element in the server's HTML and after hydration, and each value that any had in between. */
  async function observe(path, selector = AROUND) {
    const { html } = await app.get(path)
    const tab = await app.open()
    const script = await tab.page.addInitScript((selector) => {
      window.changes = []
      const isChange = ({ target, attributeName, oldValue }) => target.matches(selector) && oldValue !== target.getAttribute(attributeName)
      new MutationObserver(records => window.changes.push(...records.filter(isChange).map(record => record.attributeName)))
        .observe(document, { subtree: true, attributes: true, attributeOldValue: true })
    }, selector)
    onTestFinished(() => script.dispose())
    await tab.load(path)
    await waitFrames(tab.page)

    return { ...tab, html, ...await tab.page.evaluate(([html, selector]) => {
      const describe = root => Object.fromEntries([...root.querySelector(selector).attributes].map(({ name, value }) => [name, value]))
      return { served: describe(new DOMParser().parseFromString(html, 'text/html')), hydrated: describe(document), changes: window.changes }
    }, [html, selector]) }
  }

  it.for([
    ['a call', '/page-state/named/a', 'a', 'a'],
    ['no call', '/page-state/named/a?no-call', 'a', 'a'],
    ['a parent route that provides before its child', '/gate/parent/titled', 'titled', 'parent'],
    ['a page that gives nothing', '/', 'none', 'default'],
  ])('serves the page\'s attributes with %s, and changes none while hydrating', async ([, path, title, crumb]) => {
    const { served, hydrated, changes, texts } = await observe(`${path}${path.includes('?') ? '&' : '?'}layout=attrs`)
    expect(served).toEqual({ 'data-test': 'around', 'class': `fixed ${title}`, 'data-crumb': crumb })
    expect([hydrated, changes, await texts('title'), await texts('tool')]).toEqual([served, [], [title], ['fallback']])
  })

  it('takes every kind of attribute from the page, as text, and gives them back', async () => {
    const { served, hydrated, page, push } = await observe('/attrs/shell?layout=attrs', '[data-test="shell"]')
    const expected = { 'data-test': 'shell', 'lang': 'he', 'dir': 'rtl', 'inert': '', 'data-text': '"><script>\'&' }
    for (const seen of [served, hydrated]) expect(seen).toEqual({ ...expected, style: expect.stringMatching(/^order: ?2; ?display: ?none;$/) })

    await push('/?layout=attrs')
    await page.waitForSelector('[data-test="shell"][data-default]:not([lang], [dir], [inert], [data-text]):visible')
  })

  it.for([['/page-state/named/a?', 'a'], ['/page-state/named/a?no-call&', 'a'], ['/?', 'none']])('is a layout\'s root at %s, with its attributes, ref, listener and style', async ([path, title]) => {
    const { served, page } = await observe(`${path}layout=attrs-root`)
    expect(served.class.split(' ').sort()).toEqual(['fixed', title].sort())
    await expectClickable(page, 'around')
    const seen = await page.locator(AROUND).evaluate(element => [element.dataset.mounted, getComputedStyle(element).color])
    expect(seen).toEqual(['yes', 'rgb(7, 8, 9)'])
  })

  describe.for([
    ['one layout', 'layout=attrs', 'layout=attrs'],
    ['an out-in transition', 'layout=attrs&transition', 'layout=attrs&transition'],
    ['a layout switch', 'layout=attrs', 'layout=attrs-root'],
    ['an out-in layout transition', 'layout=attrs-root&layout-transition', 'layout=attrs&layout-transition'],
  ])('in %s', ([, from, to]) => {
    it('changes in the frame of its page', async () => {
      const { page, push, texts } = await app.visit(`/page-state/named/a?${from}`)
      await page.evaluate((selector) => {
        window.sampled = new Set()
        ;(function sample() {
          const [name, around] = [document.querySelector('[data-test="page"]')?.textContent.trim(), document.querySelector(selector)]
          if (name) window.sampled.add(`${name}:${['a', 'b', 'none'].filter(title => around.classList.contains(title))}`)
          requestAnimationFrame(sample)
        })()
      }, AROUND)
      const release = await hold(page, 'b')
      await push(`/page-state/named/b?${to}`)
      await until(page, 'started', 'b')
      await waitFrames(page)
      await release()
      await expect.poll(() => texts('page')).toEqual(['b'])
      await waitFrames(page)
      expect(await page.evaluate(() => [...window.sampled])).toEqual(['a:a', 'b:b'])
    })
  })

  it.for([['throw', 418], ['redirect', 302]])('answers a page that fails by %s', async ([how, expected]) => {
    expect((await app.get(`/gate/fail/${how}?layout=attrs`, WHOLE_RESPONSE)).status).toBe(expected)
  })

  it('keeps out of the response what the tag does not tell', async () => {
    const path = '/attrs/secret?layout=attrs'
    expect((await app.get(path)).html).not.toContain('a secret')
    const { served, hydrated } = await observe(path, '[data-test="shell"]')
    expect([served.disabled, served.readonly, 'disabled' in hydrated]).toEqual(['', '', true])
  })

  it.for(['__proto__', '__nuxt_error', '__v_isRef', '__v_raw', 'constructor', 'toJSON', 'then'])('serves an attribute named %s', async (name) => {
    const { status, html } = await app.get(`/attrs/named?layout=attrs&name=${name}`, WHOLE_RESPONSE)
    expect([status, html.match(/<section[^>]* lang="(.*?)"/)?.[1]]).toEqual([200, 'de'])
  })

  it('renders anything but one element as a plain slot', async () => {
    const { page, html } = await expectTexts(app, '/attrs/no-element', { tool: ['component'] })
    expect(html.replace(/<!--.*?-->/g, '')).toContain('</button>text<b>one</b><b>two</b></main>')
    await expectClickable(page, 'tool')
  })

  it.for([
    '/page-state/named/a?layout=listening&at=element',
    '/page-state/named/a?layout=listening&at=slot',
    '/page-state/named/a?layout=listening&at=second-run',
    '/attrs/listening',
  ])('serves a listener that reads a template ref at %s', async (path) => {
    const { served, hydrated, changes, page, texts } = await observe(path)
    expect([served.class.split(' '), hydrated, changes]).toEqual([expect.arrayContaining(['a']), served, []])
    await page.click('button:text("open")')
    expect(await texts('opened')).toEqual(['1'])
  })

  it('keeps what was typed in a page beside such a listener', async () => {
    const { page, release } = await visitHeld(app, '/attrs/field?layout=listening&at=element', 'field')
    await page.fill('main input', 'typed')
    await release()
    await page.waitForFunction(() => !window.useNuxtApp().isHydrating)
    expect(await page.inputValue(`${AROUND}.field main input`)).toBe('typed')
  })

  it('never hides an element with such a listener, whose v-show the page turns on', async () => {
    const { served, hydrated, changes } = await observe('/attrs/listening-shown')
    expect([served.style || '', hydrated.style || '', changes]).toEqual(['', '', []])
  })

  it('gives a custom element with such a listener its properties, and not their strings', async () => {
    const { page } = await app.visit('/attrs/listening-custom')
    await expect.poll(() => page.locator('x-shell').evaluate(({ expanded, count }) => [expanded, count])).toEqual([false, 3])
  })

  it('has such a listener beside every kind of attribute, and in any other shape of slot as a plain one', async () => {
    const { served, hydrated, html, page } = await observe('/attrs/listening-shapes', '[data-test="shell"]')
    expect(served).toMatchObject({ 'class': 'a outer', 'data-text': '"><b>\'&', 'inert': '' })
    for (const { style } of [served, hydrated]) expect(style.replaceAll(' ', '').split(';').sort()).toEqual(['', 'display:none', 'order:1'])
    expect(Object.keys(served).filter(name => name.startsWith('data-v-'))).toHaveLength(1)
    expect({ ...hydrated, style: '' }).toEqual({ ...served, style: '' })
    expect(html).toMatch(/<input title="a"[^>]*><!--\[--><p[^>]*>one<\/p><p[^>]*>two<\/p><!--\]-->/)
    expect(await page.locator('main p').allTextContents()).toEqual(['one', 'two', 'component', 'after', 'if', 'suspended'])
    expect(await page.evaluate(() => window.served.map(node => node.isConnected))).toEqual(Array.from({ length: 6 }).fill(true))

    await setState(page, 'shown', true)
    await waitFrames(page)
    const [ours, plain] = await page.locator('u').evaluateAll(all => all.map(({ style }) => style.display))
    expect(ours).toBe(plain)
  })

  it('sets a page up once in an element that a render function gives', async () => {
    const { page } = await app.visit('/attrs/wide?layout=attrs-rendered')
    await setState(page, 'lang', 'de')
    await page.waitForSelector('section[lang="de"]')
    expect(await page.evaluate(() => window.setups)).toBe(1)
  })

  it('corrects an attribute that the page has changed after its call', async () => {
    const { served, hydrated } = await observe('/attrs/late?layout=attrs')
    expect([served['data-crumb'], hydrated['data-crumb']]).toEqual(['page', 'later'])
  })

  it('knows each element\'s own attributes, whenever it hydrates', async () => {
    const { page } = await app.visit('/attrs/late?layout=attrs-parts')
    await expect.poll(() => page.locator('[title="sleeping"]').dispatchEvent('click').then(() => page.locator('.later[data-test="part"]').count())).toBe(4)
    const titles = await page.locator('[data-test="part"]').evaluateAll(parts => parts.map(part => part.title))
    expect(titles).toEqual(['first', 'sleeping', 'wrapped', 'last'])
  })

  it.runIf(changesPageWhileHydrating)('takes a variable away with a page that is left before it hydrates', async () => {
    expect((await app.get('/attrs/accent?layout=attrs')).html).toContain('--accent:red')
    const { page, texts } = await app.open()
    await page.goto(app.url('/attrs/accent?layout=attrs'))
    await expect.poll(() => texts('page')).toEqual(['home'])
    await page.waitForSelector('[data-test="shell"]:not([style*="--accent"])')
  })

  it.runIf(CATCHING_BOUNDARIES.includes('NuxtErrorBoundary')).for([AROUND, 'b[title]'])('hydrates %s as it was rendered the second time, after its page has failed', async (selector) => {
    const { served, hydrated, changes } = await observe('/settle/provide-then-fail?call&layout=catching-attrs', selector)
    expect([served.class ?? served.title, hydrated, changes]).toEqual(['none', served, []])
  })

  it.for([
    ['a <NuxtClientFallback>', 'fallback'],
    ['an async .client component', 'client'],
    ['an element that only the server shows, with another inside', 'gone'],
  ])('gives no element the attributes of another after %s', async ([, before]) => {
    const { page, problems } = await app.visit(`/attrs/late?layout=attrs-shifted&before=${before}`)
    const titles = await page.locator('[data-test="part"]').evaluateAll(parts => parts.map(part => part.title))
    expect([titles, problems]).toEqual([['first', 'second', 'third'], []])
  })

  it('shows an element that was served hidden with the display that a plain one gets', async () => {
    const { page } = await app.visit('/attrs/hidden')
    await setState(page, 'shown', true)
    await waitFrames(page)
    const displayOf = selector => page.locator(selector).evaluate(element => element.style.display)
    expect(await displayOf(AROUND)).toBe(await displayOf('[data-test="plain"]'))
  })

  it.for([
    ['a render function that hands it another slot', '/attrs/other-slot'],
    ['two templates that trade names', '/attrs/traded-slots'],
  ])('follows %s', async ([, path]) => {
    const { page } = await app.visit(path)
    await setState(page, 'second', true)
    await expect.poll(() => page.innerHTML(AROUND)).toBe('<i>true</i><u>second</u>')
  })

  it.for(['plain', 'ours'])('replaces the element when a template overrides the default slot, and back (%s)', async (wrapper) => {
    const { page } = await app.visit(`/attrs/overridden-slot?in=${wrapper}`)
    await setState(page, 'count', 1)
    await expect.poll(() => page.innerHTML(AROUND)).toBe('<p><b>1</b></p>')

    for (const [isSecond, html] of [[true, '<h2><i>1</i></h2>'], [false, '<p><b>1</b></p>']]) {
      const before = await page.$(AROUND)
      await setState(page, 'second', isSecond)
      await expect.poll(() => page.innerHTML(AROUND)).toBe(html)
      expect(await before.evaluate(node => node.isConnected)).toBe(false)
    }
  })

  it('keeps an element alive whose key the page changes', async () => {
    const { page, texts } = await expectTexts(app, '/page-state/named/a?layout=attrs-keyed', { page: ['a'] })
    await setState(page, 'count', 1)
    await page.waitForSelector(`${AROUND}.a[data-count="1"]`)
    expect(await texts('count')).toEqual(['1'])
  })

  it.for(['', '&keys'])('sets a page up once that asks for another branch %s', async (query) => {
    const { page } = await expectTexts(app, `/attrs/wide?layout=attrs-branches${query}`, { page: ['wide'] })
    await waitFrames(page, 5)
    expect(await page.evaluate(() => window.setups)).toBe(1)
  })

  it('lets a lazy component beside the page sleep', async () => {
    const { page } = await app.visit('/page-state/named/a?layout=attrs-lazy')
    await waitFrames(page)
    expect(await page.evaluate(() => window.isAwake)).toBeUndefined()
    await page.click('footer')
    await page.waitForFunction(() => window.isAwake)
  })

  it('gives an outlet\'s own attributes the page\'s state once it has hydrated', async () => {
    const { served, hydrated } = await observe('/page-state/named/a?layout=outlet-attributes')
    expect([served.class, hydrated.class, hydrated.style]).toEqual(['none', 'a', '--title: a;'])
  })

  it('keeps the element of the first run where the page would replace it', async () => {
    const { page, html, texts } = await expectTexts(app, '/page-state/named/a?layout=attrs-tag', { page: ['a'] })
    expect([html.includes('<section class="a">'), html.includes('<aside')]).toEqual([true, false])
    await page.evaluate(() => void (window.before = document.querySelector('main')))
    await setState(page, 'suffix', 'x')
    await page.waitForSelector('section.ax')
    expect([await page.evaluate(() => window.before.isConnected), await texts('page'), await page.textContent('aside')]).toEqual([true, ['a'], ' late '])
  })
}
