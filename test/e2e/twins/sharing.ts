// A header in the slot, its menu, the page and a block in the page use the same keys and state. The whole page is compared.
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { allowBrowserWarnings } from '../../support/warnings'
import { sharesKeys, WHOLE_RESPONSE } from '../helpers/stack'

const OURS = ['wrapper', 'fallback', 'frame']
const USES = ['awaits', 'awaits', 'awaits lazily', 'starts']

// Where Nuxt always fetches a key again, the slot and the page have one each.
const [PAGE_KEYS, SLOT_KEYS] = sharesKeys ? [['a', 'a', 'b'], ['a', 'a', 'b']] : [['a'], ['b']]

const useOf = keys => fc.tuple(fc.constantFrom(...USES), fc.constantFrom(...keys))
const sharedState = fc.constantFrom(['has state'], ['loads once'])
const delay = fc.tuple(fc.constantFrom('pauses', 'hops'), fc.integer({ min: 1, max: 9 }))

/** No component uses a key twice: that is meant to fetch again. */
function stepsOf(keys, maxLength) {
  const step = fc.oneof({ weight: 4, arbitrary: useOf(keys) }, sharedState, delay)
  return fc.uniqueArray(step, { maxLength, selector: ([does, what]) => USES.includes(does) ? what : does })
}

/** A block starts only after the call. Wrapped content that comes to its key later still fetches again, and is left out here. */
function meetsBlock({ header, menu, page, block: [[, key] = []] }) {
  const uses = ([, what]) => key !== undefined && what === key
  if (![...header, ...menu].some(uses)) return true
  // A menu comes after its header, and so after any fetch that the header has had to make itself.
  return header.findIndex(uses) === 0 && (page.some(uses) || !menu.some(uses))
}

const api = fc.record({ takes: fc.integer({ min: 2, max: 6 }), fails: fc.constantFrom(false, false, true), dedupe: fc.constantFrom('cancel', 'defer') })
const programs = fc.record({
  steps: fc.record({
    header: stepsOf(SLOT_KEYS, 3),
    menu: stepsOf(SLOT_KEYS, 1),
    page: stepsOf(PAGE_KEYS, 3),
    block: fc.array(fc.oneof({ weight: 3, arbitrary: useOf(PAGE_KEYS) }, sharedState), { maxLength: 1 }),
  }).filter(meetsBlock),
  keys: fc.record({ a: api, b: api }),
  calls: fc.boolean(),
})

const pathOf = (program, place) => `/sharing?${new URLSearchParams({ program: JSON.stringify(program), place })}`
/** Content that has awaited something asks again after an error. Nor is it then held to a plain slot's number of requests. */
function mayRetry({ keys, steps: { header, menu } }, key) {
  return keys[key].fails && [...header.slice(1), ...menu].some(([, what]) => what === key)
}

const count = (text, pattern) => text.match(pattern)?.length ?? 0

export function testSharing(app, { seed, numRuns }) {
  const timeout = 30_000 + 6000 * numRuns

  /** Each answer of the API has a number. All that counts is whether the payload has the same one. */
  async function serve(program, place) {
    const { html: whole } = await app.get(pathOf(program, place), WHOLE_RESPONSE)
    const [payload] = whole.match(/id="__NUXT_DATA__".*?<\/script>/s)
    // The comments and the links to scripts are those of the slot's own component.
    const html = whole.replace(payload, '').replace(/<!--.*?-->|<link [^>]*>/g, '')
      .replace(/answer \d+/g, answer => payload.includes(`"${answer}"`) ? 'the answer' : 'a stale answer')
    const requests = [...payload.matchAll(/"request \d+ for (\w)"/g)].filter(([, key]) => !mayRetry(program, key)).length
    return { html, pending: count(html, /: pending/g), stale: count(html, /a stale answer/g), requests }
  }

  it('serves the HTML of a plain slot, with no more requests', { timeout }, async () => {
    await fc.assert(fc.asyncProperty(programs, async (program) => {
      const plain = await serve(program, 'plain')
      expect(plain.html).toContain('</main>')
      for (const place of OURS) {
        const ours = await serve(program, place)
        if (!plain.pending && !plain.stale) expect(ours.html.split('<'), `in the ${place}`).toEqual(plain.html.split('<'))
        expect(ours.pending, `the parts that are pending, in the ${place}`).toBeLessThanOrEqual(plain.pending)
        expect(ours.requests, `the requests, in the ${place}`).toBeLessThanOrEqual(plain.requests)
      }
    }), { seed, numRuns: 6 * numRuns, unbiased: true })
  })

  it('hydrates with no mismatch and no request that a plain slot lacks', { timeout }, async () => {
    // A plain slot too may be served with an answer that another has replaced.
    allowBrowserWarnings()
    const { page, load, problems } = await app.open()
    async function hydrate(program, place) {
      await load(pathOf(program, place))
      const text = (await page.textContent('#__nuxt')).replace(/answer \d+/g, 'the answer')
      return { text, problems: problems.splice(0), requests: await page.evaluate(() => window.requests ?? 0) }
    }

    await fc.assert(fc.asyncProperty(programs, async (program) => {
      const plain = await hydrate(program, 'plain')
      for (const place of OURS) {
        const ours = await hydrate(program, place)
        if (!plain.problems.length) expect(ours, `in the ${place}`).toEqual(plain)
        expect(ours.requests, `the requests, in the ${place}`).toBeLessThanOrEqual(plain.requests)
      }
    }), { seed, numRuns, unbiased: true })
  })
}
