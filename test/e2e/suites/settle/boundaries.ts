import { describe, expect, it } from 'vitest'
import { textsOf } from '../../../support/apps'
import { expectTexts } from '../../helpers/control'
import { BOUNDARIES, catchesBlocks, CATCHING_BOUNDARIES, hasRetryOnClient, WHOLE_RESPONSE } from '../../helpers/stack'

export function testBoundaries(app) {
  const expectBothSides = (...args) => expectTexts(app, ...args)

  describe.for(BOUNDARIES.flatMap(by => ['wrapper', 'both'].map(around => [by, around])))('with %s around %s', ([by, around]) => {
    const query = `layout=guarded&by=${by}&around=${around}`
    const crumbs = text => around === 'both' ? [text, text] : [text]

    it('has the state of a page with no call', () => expectBothSides(`/gate/blocks?${query}`, { crumb: crumbs('block') }))

    it('has the state at the call', async () => {
      const { html } = await app.get(`/page-state/title?value=t&${query}`)
      expect(textsOf(html, 'title')).toEqual(['t'])
    })

    it('answers an unknown route and a redirect', async () => {
      const { status, html } = await app.get(`/nowhere?${query}`, WHOLE_RESPONSE)
      expect([status, textsOf(html, 'crumb')]).toEqual([404, crumbs('default')])
      expect((await app.get(`/gate/fail/redirect?${query}`, WHOLE_RESPONSE)).status).toBe(302)
    })
  })

  describe.for(BOUNDARIES)('when %s replaces a page that has provided', (by) => {
    const catches = CATCHING_BOUNDARIES.includes(by)
    const expectReplaced = ([, query, title]) => expectBothSides(`/settle/provide-then-fail?layout=guarded&by=${by}&${query}`, { title: [title], failed: [''] })

    it.runIf(catches).for([
      ['and thrown', 'around=page', 'none'],
      ['and called, and thrown', 'around=page&call', 'none'],
      ['beside a wrapper, by content that provides', 'around=both&title=sorry', 'sorry'],
    ])('%s', expectReplaced)

    it.runIf(catches && catchesBlocks).for([
      ['and thrown, under a mixin', 'around=page&prefetching-mixin', 'none'],
      ['and called, and whose block has thrown', 'around=page&call&in-block', 'none'],
    ])('%s', expectReplaced)
  })

  it.for(BOUNDARIES.flatMap(by => [[by, ''], [by, 'slow']]))('keeps the state and the content of a page that %s has kept %s', async ([by, query], { skip }) => {
    skip(!CATCHING_BOUNDARIES.includes(by))
    const { html } = await app.get(`/page-state/throwing/beside-others?layout=guarded-reader&by=${by}&${query}`)
    expect(['page', 'title', 'tool', 'failed'].map(name => textsOf(html, name))).toEqual([['kept'], ['kept'], ['sent'], []])
  })

  it.runIf(hasRetryOnClient).for([
    ['a wrapper', 'wrapper', { inside: [] }, { inside: ['page'] }],
    ['a provider', 'provider', { title: ['none'] }, { title: ['retried'] }],
    ['a teleport', 'teleport', { tool: ['fallback'] }, { tool: ['retried'] }],
  ])('brings %s in when a boundary retries on the client', async ([, page, served, later]) => {
    await expectBothSides(`/settle/retry/${page}?layout=outlet`, { ...served, failed: ['sorry'] }, { ...later, failed: [] })
  })

  it('renders each slot of nested boundaries once', async () => {
    const { html } = await app.get('/settle/nested-boundaries')
    expect([textsOf(html, 'level'), textsOf(html, 'crumb')]).toEqual([['1', '2', '3', '4'], ['default']])
  })
}
