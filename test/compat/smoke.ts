import { expect, it } from 'vitest'
import { textsOf } from '../support/apps'
import { useApp } from '../support/hooks'

/** Tests the `smoke` fixture, as served by `startServer`. */
export function testSmoke(startServer) {
  const app = useApp(startServer)
  it('renders a wrapped breadcrumb and hydrates', async () => {
    expect(textsOf((await app.get('/')).html, 'crumb')).toEqual(['title page'])
    const { page, texts, problems } = await app.visit('/')
    expect(await texts('crumb')).toEqual(['title later'])
    await page.click('button')
    expect([await texts('crumb'), problems]).toEqual([['title clicked'], []])
  })
  return app
}
