// A visitor chooses the names and the values of attributes, as where `v-bind` gets keys from the query.
import fc from 'fast-check'
import { expect, it } from 'vitest'

const joined = (parts, minLength) => fc.array(fc.constantFrom(...parts), { minLength, maxLength: 4 }).map(chosen => chosen.join(''))

const SPACES = [' ', '\t', '\u000B', '\u00A0', '\u2003', '\u2028', '\u3000', '\uFEFF']
const WORDS = ['onclick', 'role', 'ROLE', 'Role', 'class', 'KEY', 'a', 'İ']
const SIGNS = ['=', '"', '\'', '<', '>', '/', '&', '^', '.', ':', '$&', '<!--', '<b']

const name = fc.oneof(
  joined([...SPACES, ...WORDS, ...SIGNS], 1),
  fc.constantFrom(...WORDS),
  fc.constantFrom(...SPACES, '^', '^^', '^.').map(start => `${start}onclick`),
)
const value = fc.oneof(joined([...SPACES, ...SIGNS, '\n', 'admin', '&amp;', ' onclick="run()"'], 0), fc.constantFrom(true, false, 0))

/** Runs in the browser. For each row, the attributes of its elements. */
function readRows(html) {
  const root = html ? new DOMParser().parseFromString(html, 'text/html') : document
  const describe = ({ attributes }) => [...attributes].map(({ name, value }) => [name, value]).sort()
  return [...root.querySelectorAll('main p')].map(row => [...row.children].map(describe))
}

export function testAttributeNames(app) {
  const pathOf = samples => `/attrs/visitor-named?${new URLSearchParams({ samples: JSON.stringify(samples) })}`
  const options = { seed: Number(process.env.SEED ?? 20261231), numRuns: Number(process.env.RUNS ?? 5), unbiased: true }

  function expectAsPlain(rows, samples) {
    expect(rows).toHaveLength(samples.length)
    for (const [index, [plain, ...ours]] of rows.entries()) expect(ours, JSON.stringify(samples[index])).toEqual([plain, plain])
  }

  const check = (names, read) => fc.assert(fc.asyncProperty(
    fc.array(fc.array(fc.tuple(names, value), { maxLength: 3 }), { minLength: 1, maxLength: 40, size: 'max' }),
    async samples => expectAsPlain(await read(pathOf(samples)), samples),
  ), options)

  it('serves any name as a plain element does', async () => {
    const { page } = await app.open()
    await check(name, async path => page.evaluate(readRows, (await app.get(path)).html))
  })

  it('has the same attributes as a plain element once it has hydrated', async () => {
    const { page, load } = await app.open()
    await check(name.map(text => `data-${text}`), path => load(path).then(() => page.evaluate(readRows)))
  })

  it('hydrates beside a name that Vue has left out, and says nothing', async () => {
    const { page } = await app.visit(pathOf([[['data-a b', 1], ['data-ok', 2]]]))
    expect(await page.evaluate(readRows)).toEqual([Array.from({ length: 3 }).fill([['data-ok', '2'], ['data-role', 'guest']])])
  })

  it('keeps a name with a no-break space in one piece, and the first of two that differ in case', async () => {
    const path = pathOf([[['data-a\u00A0onclick', 'run()'], ['data-ROLE', 'admin']]])
    const { page } = await app.visit(path)
    const expected = [Array.from({ length: 3 }).fill([['data-a\u00A0onclick', 'run()'], ['data-role', 'guest']])]
    expect(await page.evaluate(readRows, (await app.get(path)).html)).toEqual(expected)
    expect(await page.evaluate(readRows)).toEqual(expected)
  })
}
