import { expect, it } from 'vitest'
import { textsOf } from '../../../support/apps'
import { allowWarnings } from '../../../support/warnings'
import { expectTexts } from '../../helpers/control'
import { FAILING_PREFETCH_PAGES, PREFETCH_PAGES, prefetchPathOf } from '../../helpers/prefetch-pages'
import { BOUNDARIES, WHOLE_RESPONSE } from '../../helpers/stack'

export function testPrefetches(app, only = /./) {
  it.for(Object.entries(PREFETCH_PAGES).filter(([name]) => only.test(name)))('runs the hook once, and ends, with %s', async ([name, [, served, later]]) => {
    await expectTexts(app, prefetchPathOf(name), { title: ['loaded'], crumb: ['default'], runs: ['1'], ...served }, later)
  })

  it('has what the hook loads in <NuxtPageAttrs>', async () => {
    const { html } = await expectTexts(app, `${prefetchPathOf('two calls')}?layout=attrs`, { title: ['loaded'] })
    expect(html).toContain('class="fixed loaded"')
  })

  it.for(Object.keys(FAILING_PREFETCH_PAGES))('leaves the error of a hook that %s to Vue', async (name) => {
    allowWarnings(/Unhandled error/)
    expect((await app.get(prefetchPathOf(name), WHOLE_RESPONSE)).status).toBe(418)
  })

  it.for(BOUNDARIES.filter(by => only.test(by)))('answers as without the call when one of two hooks fails in %s', async (by) => {
    allowWarnings(/Unhandled error/)
    const path = `${prefetchPathOf('rejects after one that never ends')}?layout=guarded&around=page&by=${by}`
    const [ours, silent] = await Promise.all([path, `${path}&no-call`].map(async (one) => {
      const { status, html } = await app.get(one, WHOLE_RESPONSE)
      return { status, failed: textsOf(html, 'failed') }
    }))
    expect(ours).toEqual(silent)
  })
}
