// A header in a late slot uses a key that the page uses too. Each answer of the API has the number of its request.
import { describe, expect, it } from 'vitest'
import { textsOf } from '../../../support/apps'
import { expectTexts } from '../../helpers/control'

/** The page, its query, and what both page and header show. */
const SHARED = [
  ['a page that calls', 'calling', '', 'item 1'],
  ['a page with no call', 'silent', '', 'item 1'],
  ['a lazy fetch', 'calling', 'lazy=1', 'item 1'],
  ['dedupe: defer', 'calling', 'dedupe=defer', 'item 1'],
  ['a fetch that fails', 'calling', 'token=expired', 'error 401'],
  ['a fetch that no component was current for', 'by-helper', '', 'item 1'],
  ['a header that uses the key twice at once', 'calling', 'header=together', 'item 1'],
  ['a header whose menu uses the key too', 'calling', 'header=menu', 'item 1'],
  ['a header that awaits something else first', 'calling', 'header=late', 'item 1'],
  ['a key that the layout has fetched before the page', 'calling', 'in-layout', 'item 2'],
]

/** The page, its query, and what is served. */
const FETCHED_AGAIN = [
  ['the header refreshes', 'silent', 'header=refreshing', { header: 'item 2' }],
  ['the page has cleared the key', 'clearing', '', { header: 'item 2' }],
  ['the header renews a token, and uses the key again', 'calling', 'header=renewing&token=expired', { header: 'item 2' }],
  ['the header renews a token, and then its menu uses the key', 'calling', 'header=renewing-first&token=expired', { header: 'item 2' }],
  ['the header does so because of its own first use', 'calling', 'header=renewing-first&after-use&token=expired', { header: 'item 2' }],
  ['the page sets the language after the layout\'s fetch', 'translating', 'in-layout', { header: 'german 2' }],
  ['a component in the page uses the key', 'cart', '', { header: 'fuller 2', block: 'fuller 2' }],
  ['a component in the page uses the key, and so does the header\'s menu', 'cart', 'header=menu', { header: 'fuller 2', block: 'fuller 2' }],
]

export function testSharedKeys(app, only = /./) {
  describe.for(['wrapper', 'fallback'])('in a %s', (place) => {
    const pathOf = (page, query) => `/gate/shared/${page}?place=${place}&${query}`

    it.for(SHARED.filter(([name]) => only.test(name)))('gives page and header one answer, with %s', async ([, page, query, text]) => {
      const { requests } = await expectTexts(app, pathOf(page, query), { page: [text], header: [text] })
      expect(requests).not.toContain('/api/item')
    })

    it.for(FETCHED_AGAIN)('fetches again where %s', async ([, page, query, expected]) => {
      const { html } = await app.get(pathOf(page, query))
      for (const [name, text] of Object.entries(expected)) expect(textsOf(html, name), name).toEqual([text])
    })
  })

  it('fetches again in each request, where the header renews its token before any timer is due', async () => {
    const headers = []
    for (let count = 0; count < 20; count++) headers.push(...textsOf((await app.get('/gate/shared/silent?header=renewing-first&token=expired')).html, 'header'))
    expect(headers).toEqual(Array(20).fill('item 2'))
  })

  it('gives each of a crowd the answer to their own request', async () => {
    const tokens = Array.from({ length: 30 }, (_, index) => index % 3 ? 'valid' : 'expired')
    const pages = await Promise.all(tokens.map(token => app.get(`/gate/shared/calling?token=${token}`)))
    expect(pages.map(({ html }) => [...textsOf(html, 'header'), ...textsOf(html, 'page')]))
      .toEqual(tokens.map(token => token === 'valid' ? ['item 1', 'item 1'] : ['error 401', 'error 401']))
  })
}
