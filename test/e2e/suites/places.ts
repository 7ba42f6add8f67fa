import { describe, expect, it } from 'vitest'
import { textsOf } from '../../support/apps'
import { expectTexts, setState } from './control'
import { BOUNDARIES, catchesBlocks, CATCHING_BOUNDARIES, hasLazyHydration, hasRetryOnClient, WHOLE_RESPONSE } from './site'

/** Wrappers, providers and callers in unusual places. */
export function testPlaces(app) {
  const expectBothSides = (...args) => expectTexts(app, ...args)

  describe.for(BOUNDARIES.flatMap(by => ['wrapper', 'both'].map(around => [by, around])))('with %s around %s', ([by, around]) => {
    const query = `layout=guarded&by=${by}&around=${around}`
    const crumbs = text => around === 'both' ? [text, text] : [text]

    it('has the state of a page with no call', () => expectBothSides(`/blocks?${query}`, { crumb: crumbs('block') }))

    it('has the state at the call', async () => {
      const { html } = await app.get(`/title?value=t&${query}`)
      expect(textsOf(html, 'title')).toEqual(['t'])
    })

    it('answers an unknown route and a redirect', async () => {
      const { status, html } = await app.get(`/nowhere?${query}`, WHOLE_RESPONSE)
      expect([status, textsOf(html, 'crumb')]).toEqual([404, crumbs('default')])
      expect((await app.get(`/fail/redirect?${query}`, WHOLE_RESPONSE)).status).toBe(302)
    })
  })

  describe.for(CATCHING_BOUNDARIES)('when %s replaces a page that has provided', (by) => {
    it.for([
      ['and thrown', 'around=page', 'none'],
      ['and called, and thrown', 'around=page&call', 'none'],
      ...catchesBlocks ? [['and called, and whose block has thrown', 'around=page&call&in-block', 'none']] : [],
      ['beside a wrapper, by content that provides', 'around=both&title=sorry', 'sorry'],
    ])('%s', ([, query, title]) => expectBothSides(`/provide-then-fail?layout=guarded&by=${by}&${query}`, { title: [title], failed: [''] }))
  })

  if (hasRetryOnClient) {
    it.for([
      ['a wrapper', 'wrapper', { inside: [] }, { inside: ['page'] }],
      ['a provider', 'provider', { title: ['none'] }, { title: ['retried'] }],
      ['a teleport', 'teleport', { tool: ['fallback'] }, { tool: ['retried'] }],
    ])('brings %s in when a boundary retries on the client', async ([, page, served, later]) => {
      await expectBothSides(`/retry/${page}?layout=outlet`, { ...served, failed: ['sorry'] }, { ...later, failed: [] })
    })
  }

  it('renders each slot of nested boundaries once', async () => {
    const { html } = await app.get('/nested-boundaries')
    expect([textsOf(html, 'level'), textsOf(html, 'crumb')]).toEqual([['1', '2', '3', '4'], ['default']])
  })

  it('takes whatever a stable slot returns', async () => {
    const { texts, problems } = await app.visit('/call?layout=stable')
    expect([await texts('stable'), problems]).toEqual([['page and 12page30'], []])
  })

  it.for([
    ['in a default parameter', 'parameter', 'page'],
    ['in a class field', 'field', 'page'],
    ['through a re-export', 're-export', 'done'],
    ['beside a foreign namesake', 'foreign', 'foreign undefined title'],
    ['in a late action of the page\'s store', 'late-action', 'done'],
  ])('works %s', ([, by, result]) => expectBothSides(`/callers/${by}`, { title: ['page'], page: [result] }))

  it('gives the page what an action of the layout\'s store provides', async () => {
    const { push, texts } = await expectBothSides('/callers/action?layout=store', { title: ['page'] })
    await push('/?layout=store')
    await expect.poll(() => texts('title')).toEqual(['none'])
  })

  it('refuses that action when it is entered after an await', () => expectBothSides('/callers/late-action?layout=store', { title: ['none'], page: ['refused'] }))

  if (!hasLazyHydration) return

  it.for(['after', 'media'])('leaves a provider with hydrate-%s out of the HTML, then shows it', by => expectBothSides(`/lazy-block/${by}`, { title: ['none'], own: ['block'] }, { title: ['block'] }))

  it('shows a lazy provider\'s value only once it hydrates', async () => {
    const { page, texts } = await expectBothSides('/lazy-block/when', { title: ['none'] })
    await setState(page, 'due', true)
    await expect.poll(() => texts('title')).toEqual(['block'])
  })

  it('counts a lazy provider that hydrates with no delay', () => expectBothSides('/lazy-block/at-once', { title: ['block'] }))
}
