// Templates that depend on the order in which things run. A plain slot cannot be their twin, so this asserts what must always hold.
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { WHOLE_RESPONSE } from '../helpers/stack'
import { OUTLETS, PARENTS } from './places'
import { templateWithEffects } from './templates'

const PLACES = ['wrapper', 'fallback', 'frame', 'outlet', 'content', 'rival']

const RENDERED_BY = { 'button': /Probe/, '[data-reads]': /<Reader|data-reads/, '[data-island]': /<Island/, '[data-target]': /data-target/ }

export const orderSample = fc.record({
  texts: fc.record(Object.fromEntries(PLACES.map(place => [place, templateWithEffects(place)]))),
  outlet: fc.constantFrom(...Object.keys(OUTLETS)),
  parent: fc.constantFrom(...Object.keys(PARENTS)),
  calls: fc.boolean(),
  start: fc.constantFrom('parent', 'child'),
  keepalive: fc.constantFrom('', 'yes'),
}).map(({ texts, outlet, ...sample }) => ({ ...sample, texts: { ...texts, outlet: OUTLETS[outlet](texts.outlet) } }))

/** Runs in the browser. What is wrong with the page at rest, which must have a match for each of the `required` selectors. */
function findFaults(required) {
  const all = selector => [...document.querySelectorAll(selector)]
  const { page } = document.querySelector('[data-page]').dataset
  const providers = [page, ...all('[data-provides]').map(({ dataset }) => dataset.provides)]
  const titles = [...new Set(all('[data-reads]').map(({ dataset }) => dataset.reads))]

  for (const button of all('button')) button.click()
  return window.rest().then(() => [
    ...required.map(selector => !all(selector).length && `Nothing matches ${selector}`),
    titles.length > 1 && `The readers differ: ${titles}`,
    ...titles.map(title => !providers.includes(title) && `A reader has the state of ${title}, which does not show`),
    ...all('button').map(({ dataset, textContent }) => dataset.clicks === '0' && `${textContent} is dead`),
    ...all('[data-island], [data-target]').map(element => !element.querySelector('button') && `Nothing was sent to ${element.outerHTML}`),
  ].filter(Boolean))
}

/** Runs in the browser. */
function readHead(html) {
  const { title, head } = html ? new DOMParser().parseFromString(html, 'text/html') : document
  return { title, description: head.querySelector('[name="description"]').content }
}

export function testOrder(app, samples) {
  it.for(samples)('keeps the order in sample $index', async ({ index, texts, parent, calls, start, keepalive }) => {
    const about = JSON.stringify({ parent, start, calls, keepalive, ...texts }, null, 2)
    const query = { sample: index, places: PLACES.join(), tab: 'b', keepalive }
    const path = `/parent${start === 'child' ? '/child' : ''}?${new URLSearchParams(query)}`
    const { page, problems, requests } = await app.visit(path, WHOLE_RESPONSE)
    const goTo = name => page.evaluate(args => window.goTo(...args), [name, query])
    const takeFetches = () => requests.splice(0).filter(request => request.startsWith('/api/'))

    // These slots always show, so the checks of what they hold must find something to look at.
    const shown = texts.wrapper + texts.fallback + texts.frame
    const required = Object.keys(RENDERED_BY).filter(selector => RENDERED_BY[selector].test(shown))

    async function expectSound(when) {
      await expect.poll(() => page.evaluate(findFaults, required), { message: `${when}, in ${about}`, timeout: 5000 }).toEqual([])
      expect(problems.splice(0), `the console ${when}, in ${about}`).toEqual([])
    }

    async function expectRefs(when) {
      const refs = await page.evaluate(() => window.twins.content.refsWhenMounted)
      expect(refs, `the refs in onMounted ${when}, in ${about}`).toEqual([...texts.content.matchAll(/ref="(\w+)"/g)].map(([, name]) => name))
    }

    const served = await page.evaluate(readHead, (await app.get(path, WHOLE_RESPONSE)).html)
    await expect.poll(() => page.evaluate(readHead), { message: `the head, in ${about}`, timeout: 5000 }).toEqual(served)
    await expectSound('after hydration')
    await expectRefs('after hydration')
    expect(takeFetches(), `the fetches while hydrating, in ${about}`).toEqual([])

    for (const name of start === 'child' ? ['parent', 'child', 'parent'] : ['child', 'parent']) {
      await goTo(name)
      await expectSound(`on the ${name}`)
    }
    await page.evaluate(() => void (window.twins.outlet.state.hasOutlet = true))
    await expectSound('with the outlet on')

    await goTo('home')
    takeFetches()
    await goTo(start)
    await expectSound('after arriving with the layout')
    await expectRefs('after arriving with the layout')
    const fetches = takeFetches()
    expect(fetches, `each fetch once, in ${about}`).toEqual([...new Set(fetches)])
    expect(fetches.filter(request => request.includes('outlet')), `the fetches of a fallback that never shows, in ${about}`).toEqual([])
  })
}
