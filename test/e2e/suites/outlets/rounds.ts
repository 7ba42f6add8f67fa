// When an outlet's slot and its content run, in the situations that the generated templates do not reach.
import { expect, it, onTestFinished } from 'vitest'
import { expectClickable, expectTexts, inLayout, setState, waitFrames, watchFrames } from '../../helpers/control'
import { hasLazyHydration, WHOLE_RESPONSE } from '../../helpers/stack'

export function testRounds(app) {
  it('gives a fallback the state of a .client page only after hydration', async () => {
    await expectTexts(app, '/outlets/titled?layout=titled-fallback', { title: ['none'] }, { title: ['browser'] })
  })

  it('shows what a fallback provides once hydrated', async () => {
    await expectTexts(app, '/?layout=providing-fallback', { title: ['none'] }, { title: ['fallback'] })
  })

  it('does not set up the fallback of a new layout whose page fills the outlet', async () => {
    const { push, texts, requests } = await app.visit('/')
    await push('/outlets/fill-kept?layout=fetching-fallback')
    await expect.poll(() => texts('tool')).toEqual(['kept'])
    expect(requests).not.toContain('/api/echo')
  })

  it('does not make a navigation wait for the page\'s own Suspense', async () => {
    const { push, texts } = await app.visit('/')
    await push('/outlets/rounds/own-suspense')
    await expect.poll(() => texts('tool')).toEqual(['own'])
  })

  it('does not make an app that the server has not rendered wait for it either', async () => {
    expect(await (await app.visit('/spa/own-suspense?layout=bare')).texts('tool')).toEqual(['own'])
  })

  it('gives readers the state of content only while an outlet shows it', async () => {
    // A wrapper cannot know that no outlet is going to come. The head can.
    expect((await app.get('/outlets/rounds/closed?layout=head', WHOLE_RESPONSE)).html).toContain('<title>Site</title>')
    const { page, texts, push } = await expectTexts(app, '/outlets/rounds/closed', { title: ['drawer'] }, { title: ['none'] })
    await push('/outlets/rounds/closed?layout=other')
    await page.waitForSelector('[data-layout="other"]')
    expect(await texts('title')).toEqual(['none'])
    await setState(page, 'open', true)
    await expect.poll(() => texts('title')).toEqual(['drawer'])
  })

  it('hydrates slots that are only comments on the server', async () => {
    const { page } = await expectTexts(app, '/outlets/rounds/blank-fallbacks', { tool: ['dialog'] })
    await expectClickable(page, 'tool')
  })

  it('shows the content and the state of a kept-alive page that returns in a cross-fade', async () => {
    const pathOf = name => inLayout(`/outlets/rounds/kept-${name}?keepalive&cross-fade`)
    const { page, push, go, texts } = await watchFrames(app, pathOf('one'), 'tool')
    await go(pathOf('two'), 'two')
    await page.addStyleTag({ content: '.fade-leave-active { transition-duration: 60s !important }' })
    await push(pathOf('one'))
    await expect.poll(() => texts('page')).toHaveLength(2)
    await waitFrames(page)
    expect([await texts('tool'), await texts('title')]).toEqual([['one'], ['one']])
  })

  it('lets a functional component in a fallback inject from the layout, between kept-alive pages', async () => {
    const { go, texts } = await watchFrames(app, '/page-state/kept?keepalive&layout=injecting-fallback', 'tool')
    for (let round = 0; round < 2; round++) {
      await go('/outlets/rounds/kept-one?keepalive&layout=injecting-fallback', 'one')
      await go('/page-state/kept?keepalive&layout=injecting-fallback', 'kept')
      expect(await texts('injected')).toEqual(['layout'])
    }
  })

  it.runIf(hasLazyHydration)('hydrates the state of content that a lazily hydrated teleport beats', async () => {
    await expectTexts(app, inLayout('/outlets/rounds/lazy-winner'), { tool: ['lazy'] }, { title: ['none'] })
  })

  it.runIf(hasLazyHydration)('hydrates lazy content that falls due while it is parked', async () => {
    const { page, push, texts } = await app.visit(inLayout('/outlets/rounds/due'))
    const size = page.viewportSize()
    onTestFinished(() => page.setViewportSize(size))
    await push(inLayout('/outlets/rounds/due/child'))
    await expect.poll(() => texts('tool')).toEqual(['child'])
    await page.setViewportSize({ ...size, width: 400 })
    await waitFrames(page)
    await push(inLayout('/outlets/rounds/due'))
    await page.waitForSelector('[data-test="tool"][data-connected]:text("due")')
    await expectClickable(page, 'tool')
  })
}
