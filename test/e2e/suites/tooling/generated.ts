// Pages that pass the check in each way, in a site that `nuxt generate` has made.
import { expect, it } from 'vitest'
import { textsOf } from '../../../support/apps'
import { expectTexts } from '../../helpers/control'
import { sharesKeys } from '../../helpers/stack'

export function testGenerated(app) {
  it.for([['/', 'index'], ['/layered', 'layered'], ['/hooked', 'hooked'], ['/dessert', 'dessert'], ['/external', 'external'], ['/shell', 'shell']])('has the state of %s', async ([path, crumb]) => {
    expect(textsOf((await app.get(path)).html, 'crumb')).toEqual([crumb])
    const { problems, texts } = await app.visit(path)
    expect([problems, await texts('crumb')]).toEqual([[], ['later']])
  })

  it('has the title that a component of a page with no call provides', () => expectTexts(app, '/hero', { title: ['hero'] }))

  it.runIf(sharesKeys)('has a page whose header uses the same key', () => expectTexts(app, '/item', { page: ['success'], header: ['item'] }))

  it('has a page\'s markup in the outlet, until the page leaves', async () => {
    const { page, push, texts } = await expectTexts(app, '/', { tool: ['0'] })
    await page.click('[data-test="tool"]')
    expect(await texts('tool')).toEqual(['1'])
    await push('/layered')
    await expect.poll(() => texts('tool')).toEqual([])
  })
}
