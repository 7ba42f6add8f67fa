// Composables that are called from unusual places.
import { expect, it } from 'vitest'
import { expectTexts } from '../../helpers/control'

export function testCallers(app) {
  const expectBothSides = (...args) => expectTexts(app, ...args)

  it.for([
    ['in a default parameter', 'parameter', 'page'],
    ['in a class field', 'field', 'page'],
    ['through a re-export', 're-export', 'done'],
    ['beside a foreign namesake', 'foreign', 'foreign undefined title'],
    ['in a late action of the page\'s store', 'late-action', 'done'],
  ])('works %s', ([, by, result]) => expectBothSides(`/context/callers/${by}`, { title: ['page'], page: [result] }))

  it('gives the page what an action of the layout\'s store provides', async () => {
    const { push, texts } = await expectBothSides('/context/callers/action?layout=store', { title: ['page'] })
    await push('/?layout=store')
    await expect.poll(() => texts('title')).toEqual(['none'])
  })

  it('refuses that action when it is entered after an await', () => expectBothSides('/context/callers/late-action?layout=store', { title: ['none'], page: ['refused'] }))
}
