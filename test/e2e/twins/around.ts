// The app around the slot: what is on screen at each of Nuxt's and Vue's moments, with one of our slots and with a plain one.
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { allowBrowserWarnings } from '../../support/warnings'
import { holdTimers } from '../helpers/control'
import { keepAliveSurvivesAbandoning, movesRouteBeforeFinish, survivesAbandoning } from '../helpers/stack'

export const OURS = ['wrapper', 'fallback', 'frame', 'filled outlet']
export const FOLDERS = { 'layout': 'flat', 'parent route': 'nested' }
const EFFECTS = ['no transition', 'a page transition', 'a layout transition', 'a view transition', 'kept-alive pages']

function canAbandon(effect) {
  if (effect === 'kept-alive pages') return keepAliveSurvivesAbandoning
  return !/page transition|layout transition/.test(effect) || survivesAbandoning('an out-in transition')
}

/** A step with no path is the Back button. */
function journeyOf({ holder, effect }) {
  const to = (name, hash = '') => ({ name, path: `/around/${FOLDERS[holder]}/${name}${hash}` })
  const outside = name => ({ name, path: `/around/outside/${name}` })
  const abandoning = step => canAbandon(effect) ? { ...step, abandons: to('abandoned').path } : step
  return [
    to('first', '#part'),
    to('silent'),
    to('second'),
    { name: 'silent' },
    { name: 'first' },
    to('lazy'),
    to('saved'),
    outside('away'),
    { name: 'saved' },
    outside('again'),
    abandoning(to('third', '#part')),
    outside('off'),
    abandoning(outside('elsewhere')),
    to('last', '#part'),
    outside('end'),
    // Its menu looks for a button one tick after the page renders. Only a slot that renders before the page is on screen by then.
    { ...to('second'), needsEarlySlot: true },
  ]
}

/** Each effect with each holder. The seed decides the rest, and which to take where there are few runs. */
export function sampleApps({ seed, numRuns }) {
  const all = EFFECTS.flatMap(effect => Object.keys(FOLDERS).map(holder => ({ effect, holder })))
  const [shuffled] = fc.sample(fc.shuffledSubarray(all, { minLength: all.length }), { seed, numRuns: 1 })
  return shuffled.slice(0, Math.floor(numRuns * 0.625)).map((one, index) => ({ ...one, calls: index % 2 === 0, isSlow: index % 4 < 2 }))
}

export function testAround(app, samples) {
  it.for(samples)('in a $holder, with $effect; calls: $calls, slow: $isSlow', { timeout: 90_000 }, async (sample) => {
    // Each console is compared below.
    allowBrowserWarnings()
    const steps = journeyOf(sample)
    async function travel(place) {
      const { page, problems } = await app.visit(`/around/outside/start?${new URLSearchParams({ around: JSON.stringify({ ...sample, place }) })}`)
      await holdTimers(page)
      const seen = await page.evaluate(steps => window.travel(steps), steps)
      if (!movesRouteBeforeFinish) seen.forEach(({ moments }) => moments.sort())
      return { seen, problems }
    }

    const [plain, ...ours] = await Promise.all(['plain', ...OURS].map(travel))
    expect(plain.seen[0].moments).toContain('a tick after onMounted of first: first')
    if (sample.effect === 'no transition') expect(plain.seen[0].scroll, 'the anchor, with a plain slot').toBeGreaterThan(1000)
    for (const [index, { seen, problems }] of ours.entries()) {
      const isEarly = OURS[index] === 'wrapper' && sample.calls && !sample.isSlow
      for (const [at, { name, needsEarlySlot }] of steps.entries()) {
        if (isEarly || !needsEarlySlot) expect(seen[at], `the ${OURS[index]}, step ${at} to ${name}`).toEqual(plain.seen[at])
      }
      expect(problems, `the console, with the ${OURS[index]}`).toEqual(plain.problems)
    }
  })
}
