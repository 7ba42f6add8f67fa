import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, expect, it } from 'vitest'
import { createBaseline, createCostApp, createFullApp, createStateApp, measureClient } from '../support/cost'
import { useApp } from '../support/hooks'

function measure(create) {
  const result = {}
  const app = useApp(() => {
    const rootDir = create()
    // By default its name is random, which moves the size by some bytes.
    return { rootDir, buildDir: join(rootDir, '.nuxt') }
  })
  beforeAll(async () => void Object.assign(result, measureClient(app.outputDir()), await app.get('/'), { dir: app.outputDir() }))
  return result
}

const [ours, plain, withState, withAll] = [createCostApp, createBaseline, createStateApp, createFullApp].map(measure)

// What each part leaves in a minified script. Only the order of lists has a `path`.
const STATE = [/byOwner/]
const LISTS = [/entry:[\w$]+,path:/]
const OTHER_FEATURES = [/page-content/, /NuxtPageOutlet/, /name:.NuxtPageTeleport/, /NuxtPageAttrs/, /pageBehindWrappers/]
const MESSAGES = [/probably awaits/, /messages\.md/]
const findIn = (scripts, patterns) => patterns.filter(pattern => scripts.some(script => pattern.test(script)))

// The zlib of Node 20 gives about 25 bytes more than that of Node 24, on which the docs measure.
it('adds at most 4,775 gzipped bytes to the client, and no file', () => {
  expect(ours.gzipped - plain.gzipped).toBeLessThanOrEqual(4775)
  expect(ours.scripts).toHaveLength(plain.scripts.length)
})

it('ships no page state, outlets or development messages to an app that does not use them', () => {
  // Page state brings the teleport's bare name along, so only this app can be searched for it.
  expect(findIn(ours.scripts, [...STATE, ...LISTS, ...OTHER_FEATURES, /NuxtPageTeleport/, ...MESSAGES])).toEqual([])
})

it('ships no lists or outlets to an app that only uses page state', () => {
  expect(findIn(withState.scripts, [...STATE, ...LISTS, ...OTHER_FEATURES, ...MESSAGES])).toEqual(STATE)
})

it('finds each feature in an app that uses them all, and the messages only on its server', () => {
  const features = [...STATE, ...LISTS, ...OTHER_FEATURES]
  expect(findIn(withAll.scripts, [...features, ...MESSAGES])).toEqual(features)
  const chunks = join(withAll.dir, 'server/chunks')
  const files = readdirSync(chunks, { recursive: true }).filter(file => file.endsWith('.mjs'))
  expect(findIn(files.map(file => readFileSync(join(chunks, file), 'utf8')), MESSAGES)).toEqual(MESSAGES)
})

it('adds nothing to the payload, and no link to the page', () => {
  const summarise = ({ html }) => ({ payload: html.match(/id="__NUXT_DATA__"[^>]*>(.*?)<\/script>/s)[1], links: html.match(/<link|<script/g).length })
  expect(summarise(ours)).toEqual(summarise(plain))
})
