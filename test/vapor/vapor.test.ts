// Needs Vue 3.6, so only that compatibility run has it.
import { describe, expect, it } from 'vitest'
import { createApp } from '../support/apps'
import { useApp } from '../support/hooks'
import { expectTexts, watchFrames } from '../e2e/helpers/control'

const app = useApp(() => ({ rootDir: createApp('vapor') }))

describe.for([['default', 'vapor'], ['vapor', 'plain'], ['vapor', 'vapor']])('in the %s layout, the %s page', ([layout, name]) => {
  it.for(['call', 'no-call'])('is served and hydrates, with %s', async (call) => {
    const { page, texts } = await expectTexts(app, `/${name}?layout=${layout}&${call}`, { title: [name], tool: [name] })
    await page.click('[data-test="tool"]')
    await page.click('[data-test="title"]')
    expect([await texts('title'), await texts('tool'), await page.getAttribute('[data-test="title"]', 'data-clicks')]).toEqual([['clicked'], ['clicked'], '1'])
  })

  it.for(['call', 'no-call'])('sets the attributes in an ordinary component, with %s', async (call) => {
    const { html, page, push } = await expectTexts(app, `/${name}?layout=${layout}&${call}`, { page: [name] })
    expect([html.match(/<section.*?>/)[0], await page.getAttribute('section', 'class')]).toEqual([`<section class="${name}">`, name])
    await push(`/?layout=${layout}`)
    await expect.poll(() => page.getAttribute('section', 'class')).toBe('none')
  })

  it('fills a custom outlet with several teleports, in their order', async () => {
    const { page, texts } = await expectTexts(app, `/${name}?layout=${layout}`, { action: ['a', 'b'] })
    await page.dispatchEvent('[data-test="reverse"]', 'click')
    await expect.poll(() => texts('action')).toEqual(['b', 'a'])
  })

  it.for(['title', 'tool'])('brings its %s and takes it away', async (part) => {
    const fallback = part === 'title' ? 'none' : 'fallback'
    const { go, frames, problems } = await watchFrames(app, `/?layout=${layout}`, part)
    await go(`/${name}?layout=${layout}`, name)
    await go(`/?layout=${layout}`, 'home')
    await go(`/${name}?layout=${layout === 'vapor' ? 'default' : 'vapor'}&no-call`, name)
    expect([await frames(), problems]).toEqual([[`home:${fallback}`, `${name}:${name}`, `home:${fallback}`, `${name}:${name}`], []])
  })
})
