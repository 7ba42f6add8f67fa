import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { textsOf } from '../../../support/apps'
import { allowWarnings } from '../../../support/warnings'
import { expectTexts } from '../../helpers/control'
import { WHOLE_RESPONSE } from '../../helpers/stack'

const range = length => Array.from({ length }, (_, index) => index)

export function testRequests(app) {
  const textsAt = async (path, name) => textsOf((await app.get(path)).html, name)

  it('adds no element around bare text', async () => {
    expect(await textsAt('/gate/call?layout=text', 'text')).toEqual(['before page after'])
  })

  it('gives the slot fresh computeds and scoped styles', async () => {
    const { html } = await app.get('/gate/call?layout=computed')
    expect(html).toMatch(/<button[^>]*class="scoped PAGE"[^>]*title="PAGE"[^>]*data-v-/)
    const { page } = await app.visit('/gate/call?layout=computed')
    expect(await page.locator('.scoped').evaluate(element => getComputedStyle(element).color)).toBe('rgb(1, 2, 3)')
  })

  it('takes whatever a stable slot returns', async () => {
    const { texts, problems } = await app.visit('/gate/call?layout=stable')
    expect([await texts('stable'), problems]).toEqual([['page and 12page30'], []])
  })

  it('lets two wrappers fetch in parallel', async () => {
    expect(await textsAt('/gate/call?layout=parallel&id=1', 'parallel')).toEqual(['done', 'done'])
  })

  it('gives the same distinct ids on both sides', async () => {
    const ids = await textsAt('/gate/call?layout=ids', 'id')
    expect(new Set(ids).size).toBe(7)
    expect(await (await app.visit('/gate/call?layout=ids')).texts('id')).toEqual(ids)
  })

  it('gives a cached header the state of a page that calls', () => expectTexts(app, '/gate/call?layout=cached', { crumb: ['page'] }))

  it('renders a wrapper inside an island', async () => {
    expect(await textsAt('/gate/with-island', 'island')).toEqual(['default'])
  })

  it('renders a wrapper that contains the page', async () => {
    // The wrapper has rendered before the page, and the payload has the page's state.
    allowWarnings(/Hydration/)
    const { html } = await app.get('/gate/call?layout=circle')
    expect([textsOf(html, 'crumb'), textsOf(html, 'page')]).toEqual([['default'], ['call']])
    expect(await (await app.visit('/gate/call?layout=circle')).texts('page')).toEqual(['call'])
  })

  // Only the server's half: early Vue 3.5 drops async content from a teleport, so hydration fails there.
  it('waits for a teleported block, but not for a teleported wrapper', async () => {
    expect(await textsAt('/gate/teleported', 'crumb')).toEqual(['block'])
  })

  it('keeps waiting after a boundary catches an error', async () => {
    expect(await textsAt('/gate/boundary', 'crumb')).toEqual(['block'])
  })

  it.for([
    ['the page throws', '/gate/fail/throw', 418],
    ['the page calls showError', '/gate/fail/show', 410],
    ['the page throws below a cached header', '/gate/fail/throw?layout=cached', 418],
    ['the page has thrown before a slow cache renders its header', '/gate/fail/throw?layout=cached&lookup=30', 418],
    ['the page calls showError below a cached header', '/gate/fail/show?layout=cached', 410],
    ['the route is unknown', '/nowhere', 404],
    ['a wrapper\'s slot throws', '/gate/call?layout=broken', 500],
  ])('sends the error page, with its layout, when %s', async ([, path, expected]) => {
    const { status, html } = await app.get(path, WHOLE_RESPONSE)
    expect([status, textsOf(html, 'crumb'), textsOf(html, 'title')]).toEqual([expected, ['default'], ['none']])
  })

  it.for(['/gate/fail/throw', '/nowhere'])('hydrates the error page of %s', async (path) => {
    allowWarnings(/error caught during app initialization/)
    const { page } = await app.visit(path, WHOLE_RESPONSE)
    await page.click('[data-test="crumb"]')
    expect(await page.getAttribute('[data-test="crumb"]', 'data-clicks')).toBe('1')
  })

  it('sends a redirect', async () => {
    const { status, headers } = await app.get('/gate/fail/redirect', WHOLE_RESPONSE)
    expect([status, headers.get('location')]).toEqual([302, '/gate/call'])
  })

  it.for([
    ['a call', '', 'hook,wrapper,page'],
    ['no call', 'no-call', 'page,hook,wrapper'],
    ['a slow listener', 'slow-listener', 'hook,wrapper,page'],
    ['a listener that calls', 'calling-listener', 'hook,wrapper,page'],
  ])('runs the hook once, before the wrappers, with %s', async ([, query, order]) => {
    expect(await textsAt(`/gate/hook?${query}`, 'log')).toEqual([order])
    const { page } = await app.visit(`/gate/hook?${query}`)
    expect(await page.evaluate(() => window.useNuxtApp().$log.join())).toBe(order)
  })

  it('reports a listener that throws, and goes on', async () => {
    allowWarnings(/NPD_LISTENER_THREW/)
    expect(await textsAt('/gate/hook?throwing-listener', 'log')).toEqual(['hook,wrapper,page'])
    await expect.poll(app.output).toMatch(/A listener .* threw.*listener failed/)
    const { problems } = await app.visit('/gate/hook?throwing-listener')
    expect(problems).toEqual([expect.stringContaining('listener failed')])
  })

  it('records no timings in production', async () => {
    const { page } = await app.visit('/outlets/fill/a?layout=outlet')
    expect([(await app.get('/gate/call')).headers.get('server-timing'), await page.evaluate(() => performance.getEntriesByType('measure'))]).toEqual([null, []])
    const ours = file => /\.m?js$/.test(file) && !file.includes('node_modules')
    const code = readdirSync(app.outputDir(), { recursive: true }).filter(ours).map(file => readFileSync(join(app.outputDir(), file), 'utf8')).join()
    expect(code).toContain('NuxtPageOutlet')
    expect(code.match(/all else settling|the call in|page-dependencies;dur|no outlet has that name/g)).toBeNull()
  })

  it('serves a request whose head has no hooks', async () => {
    expect(await textsAt('/gate/call?hidden-head-hooks', 'crumb')).toEqual(['page'])
  })

  it('takes a call with no wrapper', async () => {
    expect(await textsAt('/gate/hook?layout=bare', 'log')).toEqual(['hook,page'])
  })

  it('opens the gate of each of 500 requests at its own call', async () => {
    const paths = range(500).map(id => `/gate/composable${id % 2 ? '-then' : ''}?value=v${id}&delay=${(id * 37) % 50}`)
    expect(await Promise.all(paths.map(path => textsAt(path, 'crumb')))).toEqual(range(500).map(id => [`v${id}`]))
  })

  it('gives each of 200 requests its own page state', async () => {
    const titles = await Promise.all(range(200).map(id => textsAt(`/page-state/title?value=v${id}&delay=${(id * 37) % 50}`, 'title')))
    expect(titles).toEqual(range(200).map(id => [`v${id}`]))
  })

  it('says so when page state has no owner', async () => {
    const [message] = await textsAt('/context/callers/late-action-message?layout=store', 'page')
    expect(message).toMatch(/providePageState\(&quot;title&quot;\) found no component to own it.*Call the helper once, before the `await`/)
  })
}
