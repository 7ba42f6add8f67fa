// The same template in each of our slots, and in a plain one.
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { allowBrowserWarnings } from '../../support/warnings'
import { keepsHintsOfForwardedSlots, setsLateRefsFirst, unmountsOnceInSlots } from '../helpers/stack'
import { takeServerProblems } from './log'
import { OUTLETS, PARENTS } from './places'
import { template } from './templates'

/** These wait for the page, and are mounted anew if the route changes first. */
const WAITING = ['wrapper', 'fallback', 'frame']
const OURS = [...WAITING, 'attrs', 'content']

const CHANGES = ['a', 'b', 'n', 'reorder', 'fail']
const ACTIONS = [...CHANGES, 'type', 'erase', 'click', 'wake']

export const twinSample = fc.record({
  text: template,
  parent: fc.constantFrom(...Object.keys(PARENTS)),
  calls: fc.boolean(),
  first: fc.shuffledSubarray(ACTIONS, { minLength: ACTIONS.length }),
  // While the child route has the outlet there is nothing to click.
  parked: fc.shuffledSubarray(CHANGES, { minLength: 2, maxLength: 2 }),
  last: fc.shuffledSubarray(ACTIONS, { minLength: 3, maxLength: 3 }),
}).map(({ text, ...sample }) => {
  const twins = ['plain', 'hinted', 'vue', ...OURS].map(place => [place, text])
  return { ...sample, texts: { ...Object.fromEntries(twins), outlet: OUTLETS['always there']('') } }
})

export function testTwins(app, samples) {
  const leftOut = []

  it.for(samples)('has the twins of template $index', async ({ index, texts, parent, first, parked, last }, { skip }) => {
    // Each console is compared below, where the template can be named.
    allowBrowserWarnings()
    const tab = await app.open()
    const fromChild = [...parked, 'parent', ...last, 'home']
    const stepsFrom = { child: fromChild, parent: [...first, 'child', ...fromChild] }

    async function play(places, { start = 'parent', isServed = false, isEarly = false, role } = {}) {
      const query = { sample: index, places: [...places, 'outlet'].join(), ...!isEarly && { tab: 'b' }, ...role && { role } }
      if (isServed) await tab.load(`/parent${start === 'child' ? '/child' : ''}?${new URLSearchParams(query)}`)
      const seen = await tab.page.evaluate(options => window.play(options), { start, query, isServed, steps: stepsFrom[start] })
      // Vue remarks on a class or a style that has changed before it hydrates.
      const isRemark = problem => role && /Hydration (?:class|style) mismatch|contains mismatches/.test(problem)
      const problems = [...await takeServerProblems(app), ...tab.problems.splice(0)]
      return { ...seen, problems: problems.filter(problem => !isRemark(problem)) }
    }

    // These tell how often and when they have rendered, and a plain slot renders once more for the change.
    const role = /v-once|v-memo|<Sizes/.test(texts.plain) || !texts.plain.includes('state.role') ? undefined : 'member'
    const served = await play(['plain', 'hinted'], { isServed: true, role })
    const navigated = await play(['plain', 'hinted'])
    const shelved = await play(['vue'], { start: 'child' })
    if ([served, navigated, shelved].some(({ problems }) => problems.length)) {
      leftOut.push(index)
      skip('Vue itself warns about this one in a plain slot.')
    }

    function expectSame(how, ours, places, twins) {
      expect(ours.problems, `the console, under ${parent}, ${how}:\n${texts.plain}\n`).toEqual([])
      for (const place of places) {
        if (place === 'attrs' && texts.plain.includes('<slot') && !keepsHintsOfForwardedSlots) continue
        const expected = place === 'attrs' ? twins.hinted : twins.plain
        const where = `in the ${place}, under ${parent}, ${how}:\n${texts.plain}\n`
        for (const [at, seen] of expected.seen.entries()) {
          const mayUnmountMore = !unmountsOnceInSlots && seen.step === 'home' && texts.plain.includes('v-once')
          const events = mayUnmountMore ? expect.arrayContaining(seen.events) : seen.events
          expect(ours[place].seen[at], `step ${at}, "${seen.step}", ${where}`).toEqual({ ...seen, events })
        }
        if (WAITING.includes(place) && !setsLateRefsFirst) continue
        expect(ours[place].refsWhenMounted, `the refs in onMounted, ${where}`).toEqual(expected.refsWhenMounted)
      }
    }

    expectSame('served', await play(OURS, { isServed: true, role }), OURS, served)
    expectSame('after a navigation', await play(OURS), OURS, navigated)
    expectSame('after an early navigation', await play(WAITING, { isServed: true, isEarly: true }), WAITING, navigated)
    // Vue's Teleport mounts after its component, and so has no refs yet.
    const losing = await play(['content'], { start: 'child', isServed: true })
    expectSame('served behind a child route\'s', losing, ['content'], { plain: { ...shelved.vue, refsWhenMounted: navigated.plain.refsWhenMounted } })
  })

  it('leaves out few templates', () => expect(leftOut.length).toBeLessThanOrEqual(samples.length / 3))
}
