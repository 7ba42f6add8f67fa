// A header in the slot gives the site's defaults, and the page may give its own. The same tag must win as in a plain slot.
import fc from 'fast-check'
import { expect, it, onTestFinished } from 'vitest'
import { isStreaming, ordersHead, WHOLE_RESPONSE } from '../helpers/stack'

const PLACES = ['plain', 'wrapper', 'fallback', 'frame']
const HEADERS = ['in its setup', 'in a child', 'after many other entries', 'in a fallback of its own', 'with a high priority', 'behind a v-if']
const LOSERS = HEADERS.slice(0, 4)

/** Each header once, and one page with no title. */
export function sampleHeads({ seed }) {
  const variation = fc.record({ pageTitle: fc.constantFrom('before its fetch', 'after its fetch'), calls: fc.boolean() })
  const samples = fc.sample(variation, { seed, numRuns: HEADERS.length, unbiased: true }).map((one, index) => ({ ...one, header: HEADERS[index] }))
  return [...samples, { header: HEADERS[0], pageTitle: 'never', calls: true }]
}

/** Where Unhead cannot set an order, only a header that wins anyway has a known rank. A stream drops priorities, in a plain slot too. */
function hasKnownRank({ header, pageTitle }) {
  if (pageTitle === 'never') return true
  return LOSERS.includes(header) ? ordersHead : !(isStreaming && header.includes('priority'))
}

async function renderHead(page) {
  await page.evaluate(() => window.renderHead())
  await page.waitForSelector('meta[name="rendered"]', { state: 'attached' })
}

/** Runs in the browser. What the page `tagged` sets. */
function readTags() {
  const [robots, author, keywords] = ['robots', 'author', 'keywords'].map(name => document.querySelector(`meta[name="${name}"]`)?.content)
  const canonical = document.querySelector('[rel="canonical"]')?.getAttribute('href')
  return { title: document.title, robots, author, keywords, canonical, classes: [...document.body.classList].sort() }
}

export function testHead(app, samples) {
  /** What a visitor has until the app's own script runs. */
  async function loadWithoutApp(page, path) {
    const entry = (await app.get(path)).html.match(/<script type="module" src="(.*?)"/)[1]
    onTestFinished(() => page.unrouteAll())
    await page.route(`**${entry}`, route => route.abort())
    await page.goto(app.url(path))
    await page.unrouteAll()
  }

  it('has a page\'s tags as beside a plain slot, and takes them away with the page', async () => {
    const { page, load, push } = await app.open()
    const expectTags = (expected, message) => expect.poll(() => page.evaluate(readTags), { message }).toMatchObject(expected)
    let served
    for (const place of PLACES.slice(0, 3)) {
      const around = JSON.stringify({ header: 'apart from the page\'s', place, holder: 'layout' })
      const path = `/around/flat/tagged?${new URLSearchParams({ around })}`
      await loadWithoutApp(page, path)
      served ??= await page.evaluate(readTags)
      await expectTags(served, `served, in the ${place}`)

      await load(path)
      await renderHead(page)
      await expectTags({ robots: 'noindex', canonical: '/tagged', classes: ['dark', 'tagged'] }, `hydrated, in the ${place}`)
      await page.evaluate(() => window.lighten())
      await expectTags({ classes: ['tagged'] }, `with a class turned off, in the ${place}`)
      await push('/around/outside/end')
      await expectTags({ robots: undefined, canonical: undefined, classes: [] }, `on another page, in the ${place}`)
    }
  })

  it.for(samples)('ranks defaults $header, for a page that sets its title $pageTitle; calls: $calls', async (sample, { skip }) => {
    skip(!hasKnownRank(sample))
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

      // The stream may send the page's title between the slot and a fallback inside it, which renders a round later.
      const isRace = place !== 'plain' && sample.header === 'in a fallback of its own' && sample.pageTitle === 'after its fetch'
      if (isStreaming && !isRace) {
        await loadWithoutApp(page, path)
        // The page's has been sent by then, and the browser takes the last to arrive.
        const isSentLater = place !== 'plain' && sample.pageTitle === 'before its fetch' && sample.header !== 'behind a v-if'
        await expectTitle('streamed', isSentLater ? 'header' : servedTitle)
      }

      await load(path)
      // The served title is right already. Once this one shows, the browser's head has rendered.
      await renderHead(page)
      await expectTitle('hydrated', title)

      await push('/around/outside/titling')
      await expectTitle('on another page', 'titling')
      await push('/around/flat/titled')
      await page.waitForSelector('h1:text("titled")')
      await expectTitle('after a navigation', title)
    }
  })
}
