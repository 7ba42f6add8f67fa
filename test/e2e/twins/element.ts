// The element of `<NuxtPageAttrs>` itself, beside the same element in a plain slot.
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { allowBrowserWarnings } from '../../support/warnings'
import { takeServerProblems } from './log'
import { PARENTS } from './places'

const TEXT = 'text {{ state.n }}'

/** By tag: its children, and what only it can have. */
const TAGS = {
  'main': [TEXT],
  'div': [`<b v-noted>noted</b><i v-if="state.a">a</i><Probe name="child">${TEXT}</Probe>`],
  'details': [`<summary>more</summary>${TEXT}`],
  'x-card': [TEXT, ':item="state.items"', ':label="state.q"', ':format="String"'],
  'input': ['', 'v-model="state.n" type="number"', 'v-model.trim="state.q"', 'v-model="state.checked" type="checkbox"', 'value="fixed"', ':value="`text ${state.q}`"'],
  'textarea': ['', 'v-model="state.q"', ':value="`text ${state.q}`"'],
  'select': ['<option>x</option><option>y</option>', 'v-model="state.pick"'],
  'p': ['', 'v-html="`<em>${state.n}</em>`"', 'v-text="state.n"'],
  'svg': ['<g />', ':viewBox="`0 0 9 ${state.n}`"'],
}

/** One of each list at most. */
const PARTS = [
  ['class="fixed"'],
  [':class="{ odd: state.n % 2 }"', ':class="[state.q, provided]"'],
  ['style="order: 1"', ':style="{ order: state.n, \'--tone\': provided }"', ':style="state.a ? `order: 2` : null"'],
  [':title="state.q || null"', 'title="fixed"'],
  [':hidden="state.b"', ':tabindex="state.n"', ':aria-busy="state.b"'],
  ['v-bind="state.a ? { role: `note` } : {}"', ':[state.pick].attr="state.n"'],
  [':extra.prop="state.items"', ':extra.prop="state.n"'],
  ['@ping="state.n++"', '@ping.once="state.n += 2"', 'v-on="{ ping: () => state.n++ }"'],
  ['v-show="state.a"', 'v-show="state.b"'],
  ['v-noted', 'v-marked'],
  ['ref="element"'],
  [':key="state.pick"', ':key="state.a"', ':key="state.n"', 'key="fixed"'],
]

const STEPS = ['a', 'b', 'n', 'reorder', 'pick', 'ping', 'enter']

export const elementSample = fc.record({
  tag: fc.constantFrom(...Object.keys(TAGS)),
  own: fc.nat(),
  parts: fc.tuple(...PARTS.map(ways => fc.option(fc.constantFrom(...ways), { freq: 2, nil: '' }))),
  // What the fixture's inline script does to the element before it hydrates.
  meddling: fc.subarray(['attribute', 'class', 'style', 'open']),
  parent: fc.constantFrom(...Object.keys(PARENTS)),
  calls: fc.boolean(),
  steps: fc.shuffledSubarray(STEPS, { minLength: STEPS.length }),
}).map(({ tag, own, parts, meddling, ...sample }) => {
  const [children, ...ways] = TAGS[tag]
  // In a navigation the page changes this class, and any change of class removes what a directive has added.
  const attributes = [ways[own % ways.length], ...parts].filter(Boolean).join(' ').replace(/(provided\].*) v-marked/, '$1')
  const text = `<${tag} data-element :lang="provided" ${attributes}${children ? `>${children}</${tag}>` : ' />'}`
  // While it hydrates a custom element, Vue sets the class and the style again. Ours leaves what the script has added.
  const kept = meddling.filter(what => tag !== 'x-card' || !['class', 'style'].includes(what))
  return { ...sample, meddling: kept, texts: { plainElement: text, element: text } }
})

export function testElement(app, samples) {
  const leftOut = []

  it.for(samples)('has the twin of element $index', async ({ index, texts, parent, meddling, steps }, { skip }) => {
    // Each console is compared below, where the template can be named.
    allowBrowserWarnings()
    const tab = await app.open()

    async function play(place, isServed) {
      const query = { sample: index, places: place, tab: 'b', meddling: meddling.join() }
      if (isServed) await tab.load(`/parent?${new URLSearchParams(query)}`)
      const seen = await tab.page.evaluate(options => window.play(options), { start: 'parent', query, isServed, steps: [...steps, 'home'] })
      // Vue remarks on a class or a style that a script has changed, and leaves it.
      const isRemark = problem => meddling.length && /Hydration (?:class|style) mismatch|contains mismatches/.test(problem)
      // Ours renders again when the page provides.
      const [arrival, ...later] = seen[place].seen
      const events = arrival.events.map(text => text.replace(/ (?:updated|onUpdated)/g, ''))
      const problems = [...await takeServerProblems(app), ...tab.problems.splice(0)]
      return { seen: [{ ...arrival, events }, ...later], problems: problems.filter(problem => !isRemark(problem)) }
    }

    const plain = { 'served': await play('plainElement', true), 'after a navigation': await play('plainElement', false) }
    if (Object.values(plain).some(({ problems }) => problems.length)) {
      leftOut.push(index)
      skip('Vue itself warns about this one in a plain slot.')
    }

    for (const [how, expected] of Object.entries(plain)) {
      const where = `under ${parent}, ${how}, with a script that sets [${meddling}]:\n${texts.element}\n`
      const ours = await play('element', how === 'served')
      expect(ours.problems, `the console, ${where}`).toEqual([])
      for (const [at, seen] of expected.seen.entries()) expect(ours.seen[at], `step ${at}, "${seen.step}", ${where}`).toEqual(seen)
    }
  })

  it('leaves out few elements', () => expect(leftOut.length).toBeLessThanOrEqual(samples.length / 3))
}
