import { beforeAll, expect, it } from 'vitest'
import { get, serve } from '../support/apps.js'
import { buildBaseline, buildWithModule, measureClient } from '../support/cost.js'

let ours, plain
beforeAll(async () => {
  ours = await buildWithModule()
  plain = await buildBaseline()
})

it('adds at most 1,000 gzipped bytes to the client, and no file', () => {
  const [withModule, without] = [ours, plain].map(measureClient)
  expect(withModule.gzipped - without.gzipped).toBeLessThanOrEqual(1000)
  expect(withModule.scripts).toHaveLength(without.scripts.length)
})

it('ships neither page state nor development messages to an app that does not use them', () => {
  expect(measureClient(ours).scripts.join().match(/_pageState|_clientPage|probably awaits|is a circle/g)).toBeNull()
})

it('adds nothing to the payload, and no link to the page', async () => {
  const [withModule, without] = await Promise.all([ours, plain].map(async (dir) => {
    const server = await serve(dir)
    const { html } = await get(server.url).finally(server.stop)
    return { payload: html.match(/id="__NUXT_DATA__"[^>]*>(.*?)<\/script>/s)[1], links: html.match(/<link|<script/g).length }
  }))
  expect(withModule).toEqual(without)
})
