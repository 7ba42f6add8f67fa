import { expect, it } from 'vitest'
import { createApp, textsOf } from '../support/apps'
import { measureClient } from '../support/cost'
import { useApp } from '../support/hooks'
import { allowWarnings } from '../support/warnings'

const app = useApp(() => ({ rootDir: createApp('no-pages') }))
const warningsSince = start => app.output().slice(start).match(/\[nuxt-page-dependencies\].*/g) ?? []

it.for([['/', 'default'], ['/?call=1', 'content']])('renders and hydrates %s without pages', async ([path, crumb]) => {
  const start = app.output().length
  expect(textsOf((await app.get(path)).html, 'crumb')).toEqual([crumb, crumb])
  expect([(await app.visit(path)).problems, warningsSince(start)]).toEqual([[], []])
})

it('leaves the project its own usePageState, and offers ours under #page-dependencies', async () => {
  expect(textsOf((await app.get('/')).html, 'names')).toEqual(['own undefined title, ours'])
})

it('ends a call whose fetch waits for wrapped content, after the timeout', async () => {
  allowWarnings(/NPD_TIMEOUT/)
  const start = app.output().length
  expect(textsOf((await app.get('/?stuck=fetch&call=1')).html, 'crumb')).toEqual(['content', 'content'])
  await expect.poll(() => warningsSince(start)).toEqual([expect.stringContaining('waited 400 ms')])
})

it('does not add vue-router', () => {
  // A guard that only vue-router looks for.
  expect(measureClient(app.outputDir()).scripts.join().match(/beforeRouteLeave/)).toBeNull()
})

it.for([
  ['page', 'NPD_TIMEOUT', /waited 400 ms on "\/stuck" .* awaits something that only wrapped content provides/],
  ['listener', 'NPD_LISTENER_TIMEOUT', /waited 400 ms on "\/stuck" .* A listener .* has not finished/],
])('renders after the timeout, with one warning, when the %s is stuck', async ([stuck, code, warning]) => {
  allowWarnings(/NPD_(?:LISTENER_)?TIMEOUT/)
  const start = app.output().length
  const { html } = await app.get(`/stuck?stuck=${stuck}`)
  expect([textsOf(html, 'crumb'), textsOf(html, 'page')]).toEqual([['default', 'default'], ['content']])
  await expect.poll(() => warningsSince(start)).toEqual([expect.stringMatching(warning)])
  expect((await app.visit(`/stuck?stuck=${stuck}`)).problems).toEqual([`[nuxt-page-dependencies] timeout /stuck (${code})`])
})

it('ends a call whose listener never does, after the timeout', async () => {
  allowWarnings(/NPD_LISTENER_TIMEOUT|NPD_TIMEOUT/)
  expect(textsOf((await app.get('/?stuck=listener&call=1')).html, 'page')).toEqual(['content'])
  expect(await (await app.visit('/?stuck=listener&call=1')).texts('page')).toEqual(['content'])
})

it('renders an outlet after the timeout when the page awaits its fallback', async () => {
  allowWarnings(/NPD_(?:OUTLET_)?TIMEOUT/)
  const start = app.output().length
  const { html } = await app.get('/stuck?outlet&stuck=outlet')
  expect([textsOf(html, 'fallback'), textsOf(html, 'page')]).toEqual([['fallback'], ['content']])
  await expect.poll(() => warningsSince(start)).toContainEqual(expect.stringMatching(/<NuxtPageOutlet> waited 400 ms on "\/stuck"/))
  expect((await app.visit('/stuck?outlet&stuck=outlet')).problems).toContain('[nuxt-page-dependencies] timeout /stuck (NPD_OUTLET_TIMEOUT)')
})

it('leaves no timer behind', async () => {
  allowWarnings(/NPD_(?:LISTENER_)?TIMEOUT/)
  await app.get('/api/timers')
  for (const path of ['/', '/?call=1', '/?outlet', '/?stuck=listener', '/?stuck=page']) await app.get(path)
  // The stuck page takes a second timer, for its listeners. It goes last, so that one cannot run out unseen.
  expect(JSON.parse((await app.get('/api/timers')).html)).toEqual({ started: 7, running: 0 })
})
