import { beforeAll, expect, it } from 'vitest'
import { createBaseline, createCostApp, measureClient } from '../support/cost'
import { useApp } from '../support/hooks'

function measure(create) {
  const result = {}
  const app = useApp(() => ({ rootDir: create() }))
  beforeAll(async () => void Object.assign(result, measureClient(app.outputDir()), await app.get('/')))
  return result
}

const [ours, plain] = [createCostApp, createBaseline].map(measure)

it('adds at most 1,200 gzipped bytes to the client, and no file', () => {
  expect(ours.gzipped - plain.gzipped).toBeLessThanOrEqual(1200)
  expect(ours.scripts).toHaveLength(plain.scripts.length)
})

it('ships no page state, outlets or development messages to an app that does not use them', () => {
  expect(ours.scripts.join().match(/_pageState|_outlets|NuxtPageOutlet|NuxtPageTeleport|_clientPage|probably awaits|is a circle/g)).toBeNull()
})

it('adds nothing to the payload, and no link to the page', () => {
  const summarise = ({ html }) => ({ payload: html.match(/id="__NUXT_DATA__"[^>]*>(.*?)<\/script>/s)[1], links: html.match(/<link|<script/g).length })
  expect(summarise(ours)).toEqual(summarise(plain))
})
