import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { describe, expect, it, onTestFinished } from 'vitest'
import { createReader } from '../../src/tooling/app-files/read'
import { CALL, check, setup } from './project'

const vue = (template, script) => `${script ? `<script setup lang="ts">${script}</script>` : ''}<template>${template}</template>`
const PROVIDE = 'providePageState("title", "Hero")'
const passes = (page, files) => !check({ 'pages/a.vue': page, ...files }).length

describe('a component counts if it reaches the call or provides, and only then', () => {
  const AUTO = 'components/AppPage.vue'
  const OWN = 'lib/Shell.vue'
  const IMPORT = 'import Shell from "~/lib/Shell.vue"'

  it.for([
    ...['AppPage', 'app-page', 'appPage', 'LazyAppPage', 'lazy-app-page'].map(tag => [`<${tag}>`, AUTO, vue(`<p><${tag} v-if="a" /></p>`)]),
    ['in a slot', AUTO, vue('<NuxtLink><template #a><Transition><AppPage /></Transition></template></NuxtLink>')],
    ['three deep, with a cycle', AUTO, vue('<One />'), { 'components/One.vue': vue('<Two />'), 'components/Two.vue': vue('<One /><AppPage />') }],
    ['as the server half of a pair', 'components/AppPage.server.vue', vue('<AppPage />'), { 'components/AppPage.client.vue': vue('<p />') }],
    ['in a package', 'node_modules/ui/components/AppPage.vue', vue('<AppPage />')],
    ['named in is', AUTO, vue('<component is="AppPage" />')],
    ['named in :is', AUTO, vue('<component :is="\'AppPage\'" />')],
    ['named in is="vue:"', AUTO, vue('<tr is="vue:app-page" />')],
    ['from #components', AUTO, vue('<Page />', 'import { AppPage as Page } from "#components"')],
    ['from resolveComponent', AUTO, vue('<Page />', 'const Page = resolveComponent("AppPage")')],
    ['beside a type of its name', AUTO, vue('<AppPage />', 'import type { AppPage } from "~/types"'), { 'types.ts': 'export interface AppPage {}' }],
    ['imported', OWN, vue('<Shell />', IMPORT)],
    ['imported, in kebab case', OWN, vue('<my-shell />', 'import MyShell from "../lib/Shell.vue"')],
    ['imported, in :is', OWN, vue('<component :is="Shell" />', IMPORT)],
    ['in a namespace', OWN, vue('<Ui.Shell />', 'import * as Ui from "~/lib"'), { 'lib/index.ts': 'export { default as Shell } from "./Shell.vue"' }],
    ['async', OWN, vue('<Shell />', 'const Shell = defineAsyncComponent(() => import("~/lib/Shell.vue"))')],
    ['in the components option', OWN, `<script>${IMPORT}; export default { components: { MyShell: Shell } }</script>${vue('<my-shell />')}`],
    ['as a layout that the page names', 'layouts/shell.vue', vue('<NuxtLayout name="shell" />')],
    ['as a layout that the page computes', 'layouts/shell.vue', vue('<NuxtLayout :name="name" />')],
  ])('%s', ([, file, page, others]) => {
    const setups = [`await ${CALL}()`, PROVIDE, `onMounted(${CALL})`, `onMounted(() => ${PROVIDE})`]
    expect(setups.map(code => passes(page, { ...others, [file]: setup(code) }))).toEqual([true, true, false, false])
  })

  it('in JSX', () => {
    const page = { 'pages/a.tsx': 'export default defineComponent(() => () => <main><AppPage /></main>)' }
    expect([CALL, 'other'].map(name => check({ ...page, [AUTO]: setup(`${name}()`) }))).toEqual([[], ['pages/a.tsx']])
  })

  it.for([
    ['an auto-imported tag', '() => <AppPage />'],
    ['an imported tag', '() => <main><Hero /></main>'],
    ['h()', '() => h("main", h(Hero))'],
  ])('that provides, from a render function, through %s', ([, render]) => {
    const files = { 'lib/hero.ts': `export default defineComponent(() => { ${PROVIDE} })`, [AUTO]: setup(PROVIDE) }
    expect(check({ ...files, 'pages/a.tsx': `import Hero from "~/lib/hero"; export default defineComponent(() => ${render})` })).toEqual([])
  })

  it('that provides through a composable, or from our alias, whatever names are listed', () => {
    const helper = { 'composables/useTitle.ts': 'import { providePageState as give } from "#page-dependencies"; export const useTitle = () => give("a", 1)' }
    expect(check({ ...helper, [AUTO]: setup('useTitle()'), 'pages/a.vue': vue('<AppPage />') }, { names: ['load'] })).toEqual([])
  })
})

it.for([
  ['itself', vue('<AppPage />', PROVIDE)],
  ['through a composable', vue('<AppPage />', 'useTitle()')],
  ['in an argument of h', vue('<AppPage />', 'h("p", useTitle())')],
  ['in the page that it stands for', '<script>export { default } from "~/lib/Other.vue"</script>'],
])('fails a page that only provides %s, and forgets the call', ([, page]) => {
  const files = { 'composables/useTitle.ts': `export const useTitle = () => ${PROVIDE}`, 'components/AppPage.vue': vue('<p />'), 'lib/Other.vue': setup(PROVIDE) }
  expect(passes(page, files)).toBe(false)
})

it.for([
  ['in a comment', vue('<p><!-- <AppPage /> --></p>')],
  ['in text', vue('<p title="AppPage">AppPage {{ "<AppPage />" }}</p>')],
  ['under v-pre', vue('<p v-pre><AppPage /></p>')],
  ['imported, but not in the template', vue('<p />', 'import AppPage from "~/components/AppPage.vue"')],
  ['beside elements and built-in components', vue('<KeepAlive><component is="div" /></KeepAlive><component is="linearGradient" /><component is="mrow" /><ion-tab /><svg><g /></svg><NuxtPageOutlet /><slot />')],
  ['in another layout', vue('<NuxtLayout name="plain" />')],
])('reports a page with the calling component only %s', ([, page]) => {
  const files = { 'components/AppPage.vue': setup(`${CALL}()`), 'layouts/shell.vue': vue('<AppPage />'), 'layouts/plain.vue': vue('<p />') }
  expect(passes(page, files)).toBe(false)
})

it.for([
  ['a computed component', vue('<component :is="blocks[name]" />')],
  ['a component in a variable', vue('<component :is="block" v-for="block in blocks" />')],
  ['a computed name', vue('<Block />', 'const Block = resolveComponent(name)')],
  ['a tag that a plugin may register', vue('<cms-blocks />')],
  ['such a tag in one word', vue('<shell />')],
  ['such a tag with a digit', vue('<layout2 />')],
  ['such a name in is', vue('<component is="shell" />')],
  ['such a name in is="vue:"', vue('<tr is="vue:shell" />')],
  ['a template in Pug', '<template lang="pug">AppPage</template>'],
  ['a template in another file', '<template src="./a.html"></template>'],
])('passes what cannot be known: %s', ([, page]) => {
  expect(passes(page)).toBe(true)
})

describe('a page opts out', () => {
  it.for([['false', true], ['false as const', true], ['isChecked', true], ['true', false]])('with checkComposableCalled: %s', ([value, expected]) => {
    expect(passes(vue('<p />', `definePageMeta({ layout: "a", checkComposableCalled: ${value} })`))).toBe(expected)
  })

  it('in the setup of a script', () => {
    expect(check({ 'pages/a.ts': 'export default defineComponent({ setup() { definePageMeta({ "checkComposableCalled": false }) } })' })).toEqual([])
  })

  it('in the meta that a hook gives it, and not for its children', () => {
    const pages = [{ file: '~/parent.vue', meta: { checkComposableCalled: false }, children: [{ path: 'child', file: '~/child.vue' }] }]
    expect(check({ 'parent.vue': vue('<p />'), 'child.vue': vue('<p />') }, { pages })).toEqual(['child.vue'])
  })
})

it('reads a file again only once it has changed', () => {
  const dir = mkdtempSync(join(tmpdir(), 'reader-'))
  onTestFinished(() => rmSync(dir, { recursive: true }))
  const [kept, edited] = ['kept', 'edited'].map(name => join(dir, name))
  for (const file of [kept, edited]) writeFileSync(file, 'old')

  const reads = []
  const read = createReader((source, file) => reads.push(file) && source)
  expect([kept, edited].map(read)).toEqual(['old', 'old'])
  writeFileSync(edited, 'newer')
  expect([kept, edited].map(read)).toEqual(['old', 'newer'])
  expect(reads).toEqual([kept, edited, edited])
})
