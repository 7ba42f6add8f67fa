// Shapes of page that may grow faster than their markup. Each is a page that takes its `size` from the query.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { createApp, PLAIN_SLOT, repo } from './apps'

const TABLE = `<table><tbody><tr v-for="n in size" :key="n">${'<td>{{ n }}</td>'.repeat(9)}<td><i /></td></tr></tbody></table>`
const eachRow = row => `<template v-for="n in size" :key="n">${row}</template>`
const teleport = (to, inside) => `<NuxtPageTeleport :to="${to}">${inside}</NuxtPageTeleport>`
const NEXT = '<i /><Level v-if="size > 1" :size="size - 1" />'

/** By name: the smaller size, and the template. `<Level>` is the template itself. Each step of the size gives one `<i>`. */
export const SHAPES = {
  'a table in a wrapper': [1000, `<NuxtPageDependency>${TABLE}</NuxtPageDependency>`],
  'a table in a fallback': [1000, `<NuxtPageOutlet name="unfilled">${TABLE}</NuxtPageOutlet>`],
  'a table in a teleport': [1000, teleport('`top`', TABLE)],
  'a table in NuxtPageAttrs': [1000, `<NuxtPageAttrs>${TABLE}</NuxtPageAttrs>`],
  'a wrapper in each row': [300, eachRow('<NuxtPageDependency><i /></NuxtPageDependency>')],
  'a wrapper with a head tag in each row': [200, eachRow('<NuxtPageDependency><Tagged :n="n" /></NuxtPageDependency>')],
  'a wrapper that shares a key in each row': [200, eachRow('<Keyed :n="n" /><NuxtPageDependency><Keyed :n="n" /><i /></NuxtPageDependency>')],
  'a fallback in each row': [300, eachRow('<NuxtPageOutlet :name="n"><i /></NuxtPageOutlet>')],
  'a teleport in each row': [300, eachRow(teleport('`top`', '<i />'))],
  'an outlet and its teleport in each row': [300, eachRow(`<NuxtPageOutlet :name="n" />${teleport('n', '<i />')}`)],
  'NuxtPageAttrs in each row': [300, eachRow('<NuxtPageAttrs><i :title="n" /></NuxtPageAttrs>')],
  'each row provides and reads one key': [400, eachRow('<ProvidingReader />')],
  'a lazily hydrated teleport in each row': [500, eachRow('<LazySender hydrate-on-interaction />')],
  'a provider in a boundary, and NuxtPageAttrs, in each row': [
    300,
    eachRow('<NuxtErrorBoundary><Provider :n="n" /></NuxtErrorBoundary><NuxtPageAttrs><b :title="n" /></NuxtPageAttrs>'),
  ],
  'nested wrappers': [20, `<NuxtPageDependency>${NEXT}</NuxtPageDependency>`],
  'nested fallbacks': [20, `<NuxtPageOutlet :name="size">${NEXT}</NuxtPageOutlet>`],
  'nested NuxtPageAttrs': [20, `<NuxtPageAttrs><div :title="size">${NEXT}</div></NuxtPageAttrs>`],
  'nested teleports': [20, `<NuxtPageOutlet :name="size" />${teleport('size', NEXT)}`],
  'a chain of teleports': [20, `<NuxtPageOutlet :name="1" />${eachRow(teleport('n', '<i /><NuxtPageOutlet :name="n + 1" />'))}`],
}

export const pathOf = (shape, size) => `/shape${Object.keys(SHAPES).indexOf(shape)}?size=${size}`

const SHAPE_FILES = Object.fromEntries(Object.values(SHAPES).flatMap(([, template], index) => [
  [`components/Shape${index}.vue`, `<script setup>defineProps(['size'])</script><template>${template.replace('<Level', `<Shape${index}`)}</template>`],
  [`pages/shape${index}.vue`, `<script setup>const { query } = useRoute()</script><template><main><Shape${index} :size="Number(query.size)" /></main></template>`],
]))

function create(name, config, files) {
  return createApp('growth', {
    name,
    config: `experimental.ssrErrorBoundary=true\nvite.define.__VUE_PROD_HYDRATION_MISMATCH_DETAILS__=false\n${config}`,
    files: {
      'nuxt.config.js': 'export default {}',
      'server/api/usage.js': readFileSync(join(repo, 'test/fixtures/cost/server/api/usage.js'), 'utf8'),
      ...SHAPE_FILES,
      ...files,
    },
  })
}

export const createGrowthApp = () => create('growth', 'modules.0=nuxt-page-dependencies\npageDependencies.checkComposableCalled=false')

/** The same templates without the module: plain slots, and `useState`. */
export const createPlainGrowthApp = () => create('growth-plain', '', {
  ...Object.fromEntries(['Dependency', 'Outlet', 'Teleport', 'Attrs'].map(part => [`components/NuxtPage${part}.vue`, PLAIN_SLOT])),
  'composables/state.js': `export const usePageState = key => useState(key)
export const usePageStateList = usePageState
export const renderPageDependencies = () => {}
export const providePageState = (key, value) => void (useState(key).value = value)`,
})
