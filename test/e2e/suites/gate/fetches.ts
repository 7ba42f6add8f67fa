import fc from 'fast-check'
import { expect, it } from 'vitest'
import { textsOf } from '../../../support/apps'
import { allowWarnings } from '../../../support/warnings'
import { expectTexts } from '../../helpers/control'
import { rewritesAwaitsFirst, runsOptionHooks } from '../../helpers/stack'

const action = fc.constantFrom('refresh', 'refresh', 'defer', 'clear', 'clearNuxtData', 'endOldest', 'endLatest', 'failLatest')
const scripts = fc.record({
  footer: fc.constantFrom(undefined, 'cancel', 'defer'),
  // The actions of one step run together.
  steps: fc.array(fc.array(action, { minLength: 1, maxLength: 2 }), { maxLength: 5 }),
})

export function testFetches(app) {
  // The page, and its crumb after hydration.
  it.for([
    ['lazy', 'later'],
    ['unawaited', 'later'],
    ['after-await', 'later'],
    ['replaced', 'later'],
    ['shared-key', 'later'],
    ['composable', 'later'],
    ['pausing-composable', 'later'],
    ['lazy?layout=busy&by=joined', 'later'],
    ['lazy?layout=busy&by=beside', 'later'],
    ['then', 'page'],
    ['handler', 'page'],
    ['lazy-handler', 'page'],
    ['twice', 'page'],
    ['helper-in-handler', 'page'],
    ['started-outside', 'page'],
    ['rewritten-function', 'page'],
    ['rewritten-setup', 'page'],
    ['beside-async-data', 'later'],
  ])('counts a fetch as before the call: %s', async ([page, final], { skip }) => {
    skip(page === 'beside-async-data' && !rewritesAwaitsFirst)
    await expectTexts(app, `/gate/fetches/${page}`, { title: ['lazy'], crumb: ['page'] }, { crumb: [final] })
  })

  it('does not wait for the asyncData() that makes the call', async () => {
    await expectTexts(app, '/gate/fetches/async-data', { crumb: ['page'], title: [runsOptionHooks ? 'lazy' : 'none'] })
  })

  it.for(['plugin', 'plugin-setup', 'validate', 'middleware'])('does not wait for the %s that makes the call', async (place) => {
    await expectTexts(app, `/gate/fetches/in-meta?in=${place}`, { crumb: ['default'] })
  })

  it('gives the wrapper what the payload has, whatever restarts, cancels or clears the fetch', async () => {
    await fc.assert(fc.asyncProperty(scripts, async (script) => {
      const { html } = await app.get(`/gate/fetches/scripted?script=${encodeURIComponent(JSON.stringify(script))}`)
      expect(textsOf(html, 'payload')).toHaveLength(1)
      expect(textsOf(html, 'title')).toEqual(textsOf(html, 'payload'))
    }), { seed: 20261223, numRuns: 150, includeErrorInReport: true })
  })

  it('serves each page, and warns once, on a Nuxt that keeps its fetches elsewhere', async () => {
    allowWarnings(/NPD_FETCHES_UNKNOWN/)
    expect((await app.get('/?layout=bare&hidden-fetches')).status).toBe(200)
    await expectTexts(app, '/page-state/named/a?hidden-fetches', { title: ['a'] })
    expect((await app.get('/gate/fetches/lazy?hidden-fetches')).status).toBe(200)
    await expect.poll(() => app.output().match(/\(NPD_FETCHES_UNKNOWN/g)).toHaveLength(1)
  })
}
