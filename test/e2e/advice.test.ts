// Each message of the catalogue: a page that gets it, and the same page once its advice is followed.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, it } from 'vitest'
import { buildErrors, errors, mistakes, problems } from '../../src/runtime/diagnostics/catalogue'
import { createApp, repo, textsOf } from '../support/apps'
import { useApp } from '../support/hooks'
import { allowWarnings } from '../support/warnings'
import { CASES, LAZY_FETCH, SILENT_PAGES, STEADY_PAGES } from './advice/cases'
import { waitFrames } from './helpers/control'

const vue = ([script, template]) => `<script setup>\n${script}\n</script>\n<template><div>${template}</div></template>`

function toFiles(name, { layout, page }, edits = []) {
  function edit(parts) {
    return parts.map(part => edits.reduce((text, [from, to]) => text.replace(from, to), part).replaceAll('NAME', name))
  }
  const [script, template, meta] = edit([...page, '// meta'])
  return {
    [`layouts/${name}.vue`]: vue(edit(layout)),
    [`pages/${name}.vue`]: vue([`definePageMeta({ layout: '${name}', ${meta}\n})\n${script}`, `<i data-page="/${name}" />${template}`]),
  }
}

const inBareLayout = (name, script) => toFiles(name, { layout: ['', '<slot />'], page: [`${script}\nawait renderPageDependencies()`, ''] })
const TYPE_OF_TITLE = ['const title = usePageState("title")', '<NuxtPageDependency>{{ typeof title }}</NuxtPageDependency><slot />']
const CACHED = ['', '<Cacheable><NuxtPageDependency /></Cacheable><slot />']
const providing = [
  toFiles('missing', { layout: CACHED, page: ['throw createError({ statusCode: 404 })', ''] }),
  ...Object.values(STEADY_PAGES).map(([script, template], index) => {
    return toFiles(`steady${index}`, { layout: TYPE_OF_TITLE, page: [`${script}\nawait renderPageDependencies()`, template] })
  }),
  ...Object.values(SILENT_PAGES).map((script, index) => inBareLayout(`silent${index}`, script)),
  inBareLayout('awaited-lazy', `${LAZY_FETCH.replace('= ', '= await ')}\nprovidePageState("title", data.value?.title)`),
]

const cacheable = { 'components/Cacheable.js': readFileSync(join(repo, 'test/fixtures/site/components/Cacheable.js'), 'utf8') }
const files = Object.assign(cacheable, ...providing, ...CASES.flatMap((one, index) => [
  toFiles(`wrong${index}`, one),
  ...Object.values(one.fixes).map((edits, way) => toFiles(`right${index}-${way}`, one, edits)),
]))
const app = useApp(() => ({ rootDir: createApp('advice', { files }), dev: true }))

// Vite compiles on first use, which takes longer than a test may.
beforeAll(() => app.warmUp('/right0-0'))

it('has a case for each message that a running app can give', () => {
  // That one takes another Nuxt. The suite of fetches follows it.
  const codes = [errors, problems, mistakes].flatMap(group => Object.keys(group)).filter(code => code !== 'NPD_FETCHES_UNKNOWN')
  expect([...new Set(CASES.map(({ code }) => code))].sort()).toEqual(codes.sort())
  // The tests of the page check and of the options follow these.
  expect(Object.keys(buildErrors)).toEqual(['NPD_BAD_OPTIONS', 'NPD_MISSING_CALL'])
})

/** Returns a function that gives what the app has said since. */
async function request(path, code) {
  const start = app.output().length
  const { html } = await app.get(path)
  return () => app.output().slice(start) + (code in errors ? html : '')
}

describe.for(CASES.map((one, index) => ({ ...one, index })))('$code', ({ code, says, fixes, index }) => {
  it('is given, alone', async () => {
    allowWarnings(new RegExp(code), /Unhandled error/)
    const said = await request(`/wrong${index}`, code)
    await expect.poll(said).toContain(`(${code}, see docs/messages.md#${code.toLowerCase()})`)
    expect(said()).toMatch(says)
  })

  // Any warning fails these.
  it.for(Object.keys(fixes).map((advice, way) => [advice, way]))('goes, and the page comes right: %s', async ([, way]) => {
    const path = `/right${index}-${way}`
    expect(textsOf((await app.get(path)).html, 'result')).toEqual(['right'])

    // A navigation, because loading the app takes seconds in development.
    const { page, push, texts } = await app.open()
    await push(path)
    await page.waitForSelector(`[data-page="${path}"]`, { state: 'attached' })
    await waitFrames(page)
    await expect.poll(() => texts('result')).toEqual(['right'])
  })
})

// Any warning fails these.
it.for(Object.keys(STEADY_PAGES).map((name, index) => [name, `/steady${index}`]))('says nothing of a change with %s', async ([, path]) => {
  expect((await app.get(path)).status).toBe(200)
})

describe('a provider of undefined', () => {
  async function navigateTo(path) {
    const tab = await app.open()
    await tab.push(path)
    await tab.page.waitForSelector(`[data-page="${path}"]`, { state: 'attached' })
    return tab
  }

  // Any warning fails these.
  it.for(Object.keys(SILENT_PAGES).map((name, index) => [name, `/silent${index}`]))('gets no warning for %s', async ([, path]) => {
    expect((await app.get(path)).status).toBe(200)
    expect((await navigateTo(path)).problems).toEqual([])
  })

  it('is warned in a navigation, where an awaited lazy fetch has not even started', async () => {
    allowWarnings(/NPD_PROVIDED_BEFORE_LOAD/)
    expect((await navigateTo('/awaited-lazy')).problems).toEqual([expect.stringContaining('NPD_PROVIDED_BEFORE_LOAD')])
  })
})

it('leaves no timer behind where a page fails before a cache renders its wrapper', async () => {
  allowWarnings(/\(NPD_TIMEOUT/, /Unhandled error|missing template/)
  const start = app.output().length
  expect((await app.get('/missing')).status).toBe(404)
  // Any timer of that request runs out before this one's.
  await app.get(`/wrong${CASES.findIndex(({ code }) => code === 'NPD_TIMEOUT')}`)
  await expect.poll(() => app.output().slice(start).match(/\(NPD_\w+/g)).toEqual(['(NPD_TIMEOUT'])
})

it('names the timeout as what opened the gate, and how long that took', async () => {
  allowWarnings(/NPD_TIMEOUT/)
  const path = `/wrong${CASES.findIndex(({ code }) => code === 'NPD_TIMEOUT')}`
  const [, duration] = (await app.get(path)).headers.get('server-timing').match(/page-dependencies;dur=([\d.]+);desc="opened by the timeout"/)
  const { page } = await app.visit(path)
  const measures = await page.evaluate(() => performance.getEntriesByType('measure').filter(({ name }) => name.includes('opened by')).map(measure => measure.toJSON()))
  expect(measures.map(({ name }) => name)).toEqual([`<NuxtPageDependency> in layouts${path}.vue, opened by the timeout`])
  // A lower bound, which no slow machine can break. The timeout is 1,500 ms.
  expect(Math.min(duration, measures[0].duration)).toBeGreaterThan(1000)
})
