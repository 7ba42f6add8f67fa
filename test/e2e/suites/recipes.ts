import { expect, it } from 'vitest'
import { allowWarnings } from '../../support/warnings'
import { expectTexts } from './control'
import { WHOLE_RESPONSE } from './site'

/** Those of docs/recipes.md that need no other module. */
export function testRecipes(app) {
  it.for([['', 'Default'], ['&priority=low', 'Page']])('ranks head defaults in wrapped content %s', async ([query, title]) => {
    const path = `/headed?layout=head-defaults${query}`
    expect((await app.get(path, WHOLE_RESPONSE)).html).toContain(`<title>${title}</title>`)
    // After a streamed response Unhead ignores priorities.
    const { page } = await app.visit(path, WHOLE_RESPONSE)
    await expect.poll(() => page.title()).toBe(title)
  })

  it('appends to a useState list again while hydrating', async () => {
    allowWarnings(/Hydration/)
    expect(await (await app.visit('/appending')).texts('list')).toEqual(['Home,Orders,Orders'])
  })

  it('appends once with callOnce', () => expectTexts(app, '/appending?once', { list: ['Home,Orders'] }))
}
