// Each way in which a template runs the app's code, in each of our places, served to many visitors at once.
import { describe, expect, it } from 'vitest'
import { WHOLE_RESPONSE } from '../helpers/stack'
import { PARENTS } from './places'

/** Each writes the visitor's name into the HTML. These go on an element, or on an outlet. */
const ATTRIBUTES = {
  binding: ':title="who()"',
  object: 'v-bind="getters"',
  class: ':class="{ [who()]: true }"',
  style: ':style="lazyStyle"',
  directive: 'v-who',
  computed: ':title="fresh(who).value"',
}

const MARKUP = {
  ...Object.fromEntries(Object.entries(ATTRIBUTES).map(([way, attribute]) => [way, `<i ${attribute} />`])),
  'text': '{{ who() }}',
  'toString': '{{ printable }}',
  'v-if': '<i v-if="who()">{{ who() }}</i>',
  'v-for': '<i v-for="name in iterable" :key="name">{{ name }}</i>',
  'v-html': '<i v-html="who()" />',
  'v-model': '<input v-model="getters.title">',
  'prop default': '<Who.Default />',
  'setup': '<Who.Setup />',
  'async setup': '<Who.Async />',
  'render function': '<Who.Render />',
  'functional': '<Who.Functional />',
  'directive on a component': '<Who.Root v-who />',
  'directive in a render function': '<Who.Directed />',
  'slot': '<Plain>{{ who() }}</Plain>',
  'slot of a render function': '<Bar><i v-who /></Bar>',
  'dynamic': '<component :is="`i`" v-who />',
  'transition': '<Transition><i v-who /></Transition>',
}

const inMarkup = write => Object.entries(MARKUP).map(([way, text]) => [way, write(text, way)])
const inAttributes = write => Object.entries(ATTRIBUTES).map(([way, text]) => [way, write(text, way)])

/** By place: the markup of each way. */
const PLACES = {
  'plain': inMarkup(text => `<Plain>${text}</Plain>`),
  'wrapper': inMarkup(text => `<NuxtPageDependency>${text}</NuxtPageDependency>`),
  'fallback': inMarkup((text, way) => `<NuxtPageOutlet name="${way}">${text}</NuxtPageOutlet>`),
  'frame': inMarkup((text, way) => `<NuxtPageOutlet name="${way}" custom>${text}</NuxtPageOutlet>`),
  'content': inMarkup((text, way) => `<NuxtPageOutlet name="${way}" /><NuxtPageTeleport to="${way}">${text}</NuxtPageTeleport>`),
  'attrs': inMarkup(text => `<NuxtPageAttrs><div>${text}</div></NuxtPageAttrs>`),
  'attrs-element': inAttributes(text => `<NuxtPageAttrs><div ${text} /></NuxtPageAttrs>`),
  'outlet-element': inAttributes((text, way) => `<NuxtPageOutlet name="${way}" ${text}>text</NuxtPageOutlet>`),
}

const TWINS = Object.entries(PLACES).flatMap(([place, ways]) => {
  return Object.keys(PARENTS).map((parent, index) => ({ place, parent, file: `${place}-${index}`, count: ways.length }))
})
/** A provider's getter, a fallback ref, and what a listener of our hook has read. */
const HEAD = { place: 'head', parent: 'a compiled parent', file: 'head', count: 3 }

function toComponent({ place, parent }) {
  const sections = PLACES[place].map(([way, text]) => `<section data-way="${way}">${PARENTS[parent](text)}</section>`)
  return `<script setup>
import * as Who from '../lib/who'
const { who, vWho, getters, lazyStyle, printable, iterable, fresh } = Who.useWays()
</script>
<template><div>${sections.join('\n')}</div></template>`
}

export const VISITOR_FILES = Object.fromEntries(TWINS.map(twin => [`visitors/${twin.file}.vue`, toComponent(twin)]))

export function testVisitors(app) {
  /** Each visitor has a query. Returns what any of them got that is not their own name. */
  async function findFaults({ file, count }, queries) {
    const faults = await Promise.all(queries.map(async (query, index) => {
      const user = `user-${index}`
      // A stream sends the head before the page has run.
      const headers = file === 'head' ? WHOLE_RESPONSE : {}
      const { status, html } = await app.get(`/visitor?${new URLSearchParams({ ...query, file, user })}`, headers)
      if (status !== 200) return [`status ${status}`]
      const parts = [...html.matchAll(/<section data-way="(.*?)">(.*?)<\/section>/gs), ...html.matchAll(/<meta name="(who [^"]*)"([^>]*)>/g)]
      if (parts.length !== count) return ['an incomplete page']
      return parts.filter(([, , text]) => [...new Set(text.match(/user-\d+/g))].join() !== user).map(([, way]) => way)
    }))
    return [...new Set(faults.flat())]
  }

  describe.for([...TWINS, HEAD])('in the $place, under $parent', (twin) => {
    it.for(['call', 'no call'])('gives each of a crowd their own, with %s', async (call) => {
      for (let round = 0; round < 3; round++) {
        const queries = Array.from({ length: 6 }, (_, index) => ({ call, delay: (index * 7 + round) % 5 }))
        expect(await findFaults(twin, queries)).toEqual([])
      }
    })

    it.for(['call', 'no call'])('gives each their own where their pages await one promise, with %s', async (call) => {
      const faults = new Set()
      for (let hops = 0; hops <= 40; hops++) {
        const meeting = `${twin.file} ${call} ${hops}`
        for (const fault of await findFaults(twin, [{ call, meeting }, { call: 'no call', meeting, hops }])) faults.add(fault)
      }
      expect([...faults]).toEqual([])
    })
  })
}
