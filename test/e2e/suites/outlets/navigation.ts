import { describe, expect, it } from 'vitest'
import { hold, inLayout, until, watchFrames } from '../../helpers/control'
import { hasLazyHydration, survivesAbandoning } from '../../helpers/stack'

/** Each test samples every painted frame. */
export function testOutletNavigation(app) {
  const watch = path => watchFrames(app, path, 'tool')

  describe.for([
    ['one layout', 'layout=outlet', 'layout=outlet'],
    ['a layout switch', 'layout=outlet', 'layout=outlet-other'],
    ['an out-in transition', 'layout=outlet&transition', 'layout=outlet&transition'],
    ['an out-in layout transition', 'layout=outlet&layout-transition', 'layout=outlet-other&layout-transition'],
  ])('in %s', ([name, from, to]) => {
    // Nuxt may show no page at all in between.
    const withPage = frames => frames.filter(frame => !/^:(?:fallback)?$/.test(frame))

    it('changes with a slow page, one with async content, and one with none', async () => {
      const { page, push, go, frames, arrive, problems } = await watch(`/outlets/fill/a?${from}`)
      const release = await hold(page, 'b')
      await push(`/outlets/fill/b?${to}`)
      await until(page, 'started', 'b')
      expect(await frames()).toEqual(['a:a'])
      await release()
      await arrive('b')
      await go(`/outlets/fill-async?${from}`, 'async')
      await go(`/?${to}`, 'home')
      expect([await frames(), problems]).toEqual([['a:a', 'b:b', 'async:fetched', 'home:fallback'], []])
    })

    it.runIf(survivesAbandoning(name))('never shows the content of an abandoned page', async () => {
      const { page, push, go, frames } = await watch(`/outlets/fill/a?${from}`)
      const release = await hold(page, 'content')
      await push(`/outlets/fill-async?${to}`)
      await until(page, 'resumed', 'async')
      await go(`/outlets/fill/c?${to}`, 'c')
      await release()
      expect(withPage(await frames())).toEqual(['a:a', 'c:c'])
    })
  })

  it.for(['', '&transition'])('takes kept-alive content away and brings it back %s', async (query) => {
    const { page, go, frames } = await watch(inLayout(`/outlets/fill-kept?keepalive${query}`))
    await page.click('[data-test="tool"]')
    await go(inLayout(`/?keepalive${query}`), 'home')
    await go(inLayout(`/outlets/fill-kept?keepalive${query}`), 'kept')
    expect([await frames(), await page.getAttribute('[data-test="tool"]', 'data-clicks')]).toEqual([['kept:kept', 'home:fallback', 'kept:kept'], '1'])
  })

  it.for(['', 'transition'])('returns to the parent\'s content when a child route leaves %s', async (query) => {
    const { go, frames, problems } = await watch(inLayout(`/outlets/fill-parent/child?${query}`))
    await go(inLayout(`/outlets/fill-parent?${query}`), 'parent')
    await go(inLayout(`/outlets/fill-parent/child?${query}`), 'child')
    expect([await frames(), problems]).toEqual([['child:child', 'parent:parent', 'child:child'], []])
  })

  it('moves content that has a Suspense of its own', async () => {
    const { page, go, texts, problems } = await watch(inLayout('/'))
    const release = await hold(page, 'content')
    await go(inLayout('/outlets/fill-suspense'), 'suspense')
    await release()
    await expect.poll(() => texts('tool')).toEqual(['fetched'])
    expect(problems).toEqual([])
  })

  it.runIf(hasLazyHydration)('keeps lazily hydrated content until it hydrates, also behind a child route\'s', async () => {
    const { page, push, texts, frames, problems } = await watch(inLayout('/outlets/fill-lazy'))
    for (const [path, tool] of [['/outlets/fill-lazy/child', 'child'], ['/outlets/fill-lazy', 'lazy']]) {
      await push(inLayout(path))
      await expect.poll(() => texts('tool')).toEqual([tool])
      await frames()
    }
    await page.dispatchEvent('[data-test="filler"]', 'click')
    await page.click('[data-connected="true"]')
    expect([await frames(), await page.getAttribute('[data-test="tool"]', 'data-clicks'), problems]).toEqual([['lazy:lazy', 'lazy:child', 'lazy:lazy'], '1', []])
  })

  // Vue takes such a block out of the page and mounts it anew, so there may be frames without it.
  it.runIf(hasLazyHydration)('has the content of a block with hydrate-when before and after it is due', async () => {
    const { page, texts, setState, problems } = await watch(inLayout('/outlets/fill-when'))
    expect(await texts('tool')).toEqual(['lazy'])
    await setState('due', true)
    await page.click('[data-connected="true"]')
    expect([await texts('tool'), await page.getAttribute('[data-test="tool"]', 'data-clicks'), problems]).toEqual([['lazy'], '1', []])
  })

  it.runIf(hasLazyHydration)('fills a lazily hydrated outlet with the page that is on screen by then', async () => {
    const { page, go, texts } = await watch('/outlets/fill/a?layout=lazy-header')
    await go('/outlets/fill/b?layout=lazy-header', 'b')
    expect(await texts('tool')).toEqual([])
    await page.dispatchEvent('header', 'mouseover')
    await expect.poll(() => texts('tool')).toEqual(['b'])
  })

  it.runIf(hasLazyHydration)('takes content that never hydrated away with its page', async () => {
    const { go, frames, problems } = await watch(inLayout('/outlets/fill-lazy'))
    await go(inLayout('/'), 'home')
    expect([await frames(), problems]).toEqual([['lazy:lazy', 'home:fallback'], []])
  })
}
