import { join } from 'node:path'
import { beforeAll, expect, it } from 'vitest'
import { createBaseline, createCostApp, createStateApp, measureClient } from '../support/cost'
import { useApp } from '../support/hooks'

function measure(create) {
  const result = {}
  const app = useApp(() => {
    const rootDir = create()
    // By default its name is random, which moves the size by some bytes.
    return { rootDir, buildDir: join(rootDir, '.nuxt') }
  })
  beforeAll(async () => void Object.assign(result, measureClient(app.outputDir()), await app.get('/')))
  return result
}

const [ours, plain, withState] = [createCostApp, createBaseline, createStateApp].map(measure)

it('adds at most 4,750 gzipped bytes to the client, and no file', () => {
  expect(ours.gzipped - plain.gzipped).toBeLessThanOrEqual(4750)
  expect(ours.scripts).toHaveLength(plain.scripts.length)
})

it('ships no page state, outlets or development messages to an app that does not use them', () => {
  expect(ours.scripts.join().match(/byOwner|page-content|NuxtPageOutlet|NuxtPageTeleport|NuxtPageAttrs|pageBehindWrappers|probably awaits|messages\.md/g)).toBeNull()
})

it('ships no lists or outlets to an app that only uses page state', () => {
  expect(withState.scripts.join()).toContain('byOwner')
  // Only the order of lists has a `path`.
  expect(withState.scripts.join().match(/usePageStateList|entry:\w+,path:|page-content|messages\.md/g)).toBeNull()
})

it('adds nothing to the payload, and no link to the page', () => {
  const summarise = ({ html }) => ({ payload: html.match(/id="__NUXT_DATA__"[^>]*>(.*?)<\/script>/s)[1], links: html.match(/<link|<script/g).length })
  expect(summarise(ours)).toEqual(summarise(plain))
})
