import { expect, it } from 'vitest'
import { expectTexts, setState } from '../../helpers/control'

export function testLazyProviders(app) {
  const expectBothSides = (...args) => expectTexts(app, ...args)

  it.for(['after', 'media'])('leaves a provider with hydrate-%s out of the HTML, then shows it', by => expectBothSides(`/page-state/lazy-block/${by}`, { title: ['none'], own: ['block'] }, { title: ['block'] }))

  it('shows a lazy provider\'s value only once it hydrates', async () => {
    const { page, texts } = await expectBothSides('/page-state/lazy-block/when', { title: ['none'] })
    await setState(page, 'due', true)
    await expect.poll(() => texts('title')).toEqual(['block'])
  })

  it('counts a lazy provider that hydrates with no delay', () => expectBothSides('/page-state/lazy-block/at-once', { title: ['block'] }))
}
