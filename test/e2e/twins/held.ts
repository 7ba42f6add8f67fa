// A navigation to a layout or a parent route whose content waits for the page, or takes it away. It must end as with a plain slot.
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { allowBrowserWarnings } from '../../support/warnings'
import { holdTimers, waitFrames } from '../helpers/control'
import { FOLDERS, OURS } from './around'

// Only the first kind may need the timer of a held page.
const STALLS = ['awaits a script', 'awaits page:finish', 'awaits page:loading:end', 'awaits the route of the app']
const UNMOUNTS = ['hides the page', 'throws in a boundary around the page', 'shows the error page', 'never ends']

/** Each content once. The seed decides the rest. */
export function sampleHolds({ seed, numRuns }) {
  const variation = fc.record({
    holder: fc.constantFrom(...Object.keys(FOLDERS)),
    effect: fc.constantFrom('no transition', 'no transition', 'a page transition', 'a layout transition'),
    calls: fc.boolean(),
    isBeside: fc.boolean(),
  })
  const contents = [...STALLS, ...UNMOUNTS]
  const variations = fc.sample(variation, { seed, numRuns: Math.max(contents.length, Math.ceil(numRuns * 0.4)), unbiased: true })
  return variations.map((one, index) => ({ ...one, content: contents[index % contents.length] }))
}

/** Runs in the browser. */
function look() {
  const { _route: route } = window.useNuxtApp()
  return { shown: document.querySelector('h1')?.textContent.trim(), route: route.path, isLoading: window.isLoading, title: document.title }
}

export function testHeld(app, samples) {
  it.for(samples)('ends where content $content, in a $holder, with $effect; calls: $calls, beside: $isBeside', { timeout: 60_000 }, async (sample) => {
    // Each console is compared below.
    allowBrowserWarnings()
    const { content, holder, effect } = sample
    // In a transition Nuxt 3.21 itself may keep the head entries of a layout that has left.
    const siteTitle = effect === 'no transition' ? { title: 'Site' } : {}
    const path = `/around/${FOLDERS[holder]}/first`
    const expected = content === 'never ends'
      ? { shown: 'start', route: '/around/outside/start', isLoading: false, ...siteTitle }
      : { shown: STALLS.includes(content) ? 'first' : 'locked', route: path, isLoading: false }

    async function travel(place) {
      const { page, push, problems } = await app.visit(`/around/outside/start?${new URLSearchParams({ around: JSON.stringify({ ...sample, place }) })}`)
      const timers = await holdTimers(page)
      await push(path)
      await page.evaluate(() => window.untilSignal('first has loaded'))
      await waitFrames(page)
      if (content === 'never ends') await page.goBack()

      // Nuxt itself keeps the route of the page that the visitor has gone Back from.
      const holdsNothing = place === 'plain' || (place === 'wrapper' && sample.calls && sample.isBeside && content === 'never ends')
      await expect.poll(async () => {
        if (STALLS.includes(content)) await timers.run(30_000)
        return page.evaluate(look)
      }, { message: `with the ${place}` }).toMatchObject(holdsNothing ? { shown: expected.shown } : expected)
      const listOurs = async () => (await timers.list()).filter(ms => ms <= 30_000)
      await expect.poll(listOurs, { message: `the timers, with the ${place}` }).toEqual([])

      await page.evaluate(() => window.renderHead())
      await page.waitForSelector('meta[name="rendered"]', { state: 'attached', timeout: 15_000 })

      await push('/around/outside/end')
      await expect.poll(() => page.evaluate(look), { message: `the next page, with the ${place}` })
        .toMatchObject({ shown: 'end', route: '/around/outside/end', ...siteTitle })
      await waitFrames(page)
      return { problems, isLoading: (await page.evaluate(look)).isLoading }
    }

    const [plain, ...ours] = await Promise.all(['plain', ...OURS.slice(0, 3)].map(travel))
    for (const { problems, isLoading } of ours) {
      expect(problems.length, problems.join('\n')).toBeLessThanOrEqual(plain.problems.length)
      // After Back, Nuxt 3.15 never ends the next page's loading bar.
      expect([false, plain.isLoading]).toContain(isLoading)
    }
  })
}
