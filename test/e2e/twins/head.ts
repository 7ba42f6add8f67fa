// A header in the slot gives the site's defaults, and the page may give its own. The same tag must win as in a plain slot.
import fc from 'fast-check'
import { expect, it, onTestFinished } from 'vitest'
import { isStreaming, ordersHead, WHOLE_RESPONSE } from '../helpers/stack'

const PLACES = ['plain', 'wrapper', 'fallback', 'frame']
const HEADERS = ['in its setup', 'in a child', 'after many other entries', 'in a fallback of its own', 'with a high priority', 'behind a v-if']
const LOSERS = HEADERS.slice(0, 4)

/** Each header once, and one page with no title. Where Unhead cannot set an order, only those that win anyway. */
export function sampleHeads({ seed }) {
  const variation = fc.record({ pageTitle: fc.constantFrom('before its fetch', 'after its fetch'), calls: fc.boolean() })
  const samples = fc.sample(variation, { seed, numRuns: HEADERS.length, unbiased: true }).map((one, index) => ({ ...one, header: HEADERS[index] }))
  // Unhead's stream drops priorities, in a plain slot too.
  const isKnown = ({ header }) => LOSERS.includes(header) ? ordersHead : !(isStreaming && header.includes('priority'))
  return [...samples.filter(isKnown), { header: HEADERS[0], pageTitle: 'never', calls: true }]
}

export function testHead(app, samples) {
  it.for(samples)('ranks defaults $header, for a page that sets its title $pageTitle; calls: $calls', async (sample) => {
    const title = LOSERS.includes(sample.header) && sample.pageTitle !== 'never' ? 'page' : 'header'
    const servedTitle = sample.header === 'behind a v-if' ? 'page' : title
    const { page, load, push } = await app.open()

    for (const place of PLACES) {
      const query = new URLSearchParams({ around: JSON.stringify({ ...sample, place, holder: 'layout' }) })
      const path = `/around/flat/titled?${query}`
      expect((await app.get(path, WHOLE_RESPONSE)).html.match(/<title>(.*?)</)[1], `served, in the ${place}`).toBe(servedTitle)
      expect((await app.get(path)).html.match(/noted by the page/g), `the page's script, in the ${place}`).toHaveLength(1)

      async function expectTitle(when, expected) {
        await expect.poll(() => page.title(), { message: `${when}, in the ${place}` }).toBe(expected)
      }

      if (isStreaming) {
        // What a visitor has until the app's own script runs.
        const entry = (await app.get(path)).html.match(/<script type="module" src="(.*?)"/)[1]
        onTestFinished(() => page.unrouteAll())
        await page.route(`**${entry}`, route => route.abort())
        await page.goto(app.url(path))
        await expectTitle('streamed', servedTitle)
        await page.unrouteAll()
      }

      await load(path)
      // The served title is right already. Once this one shows, the browser's head has rendered.
      await page.evaluate(() => window.renderHead())
      await page.waitForSelector('meta[name="rendered"]', { state: 'attached' })
      await expectTitle('hydrated', title)

      await push('/around/outside/titling')
      await expectTitle('on another page', 'titling')
      await push('/around/flat/titled')
      await page.waitForSelector('h1:text("titled")')
      await expectTitle('after a navigation', title)
    }
  })
}
