import { describe, expect, it } from 'vitest'
import { buildErrors } from '../../src/runtime/diagnostics/catalogue'
import { CALL, check, passes, setup } from './project'

const LOAD = `export async function load() { await ${CALL}() }`

describe('a call counts', () => {
  it.for([
    ['plain', `await ${CALL}()`],
    ['with arguments', `${CALL}(1, 2)`],
    ['with TypeScript around it', `await (<any>${CALL}! as any)?.()`],
    ['under a renamed import', `import { ${CALL} as done } from '#imports'; await done()`],
    ['through a namespace', `import * as all from '#imports'; await all.${CALL}()`],
    ['under another local name', `const done = ${CALL}; await done()`],
    ['in a branch', `if (a) { try { b && await ${CALL}() } finally {} }`],
    ['in a hoisted helper', `await load(); function load() { return ${CALL}() }`],
    ['in a helper assigned later', `let load; load = () => ${CALL}(); load()`],
    ['in a function called at once', `await (async () => ${CALL}())()`],
    ['in a promise callback', `await fetch().then(() => ${CALL}())`],
    ['as a promise callback', `await fetch().then(${CALL})`],
    ['in onServerPrefetch', `onServerPrefetch(() => ${CALL}())`],
    ['in an immediate watcher', `watch(a, () => ${CALL}(), { immediate: true })`],
    ['in a callback that a helper runs', `const onReady = ({ run }) => run(); onReady({ run: () => ${CALL}() })`],
    ['through call and bind', `const load = () => ${CALL}.call(null); load.bind(null)()`],
    ['in a class', `class Loader { start() { this.#end() } #end() { ${CALL}() } }; new Loader().start()`],
    ['beside a shadow in another scope', `{ const ${CALL} = () => {} } ${CALL}()`],
    ['in an auto-imported composable', 'await load()', { 'composables/load.ts': LOAD }],
    ['in a relative import', 'import { load } from "../lib/load"; load()', { 'lib/load.ts': LOAD }],
    ['in an import by alias, ending in .js', 'import { load as go } from "~/lib/load.js"; go()', { 'lib/load.ts': LOAD }],
    ['in a default import', 'import go from "~/lib/load"; go()', { 'lib/load.js': `export default () => ${CALL}()` }],
    ['in a dynamic import', 'const { load } = await import("~/lib/load"); load()', { 'lib/load.ts': LOAD }],
    ['through re-exports', 'import { go } from "~/lib"; go()', { 'lib/index.ts': 'export * from "./a"', 'lib/a.ts': 'export { load as go } from "./b"', 'lib/b.ts': LOAD }],
    ['in a function that a composable returns', 'const { go } = usePage(); go()', { 'composables/usePage.ts': 'export const usePage = () => ({ ...{ go: load } })', 'composables/load.ts': LOAD }],
    ['in a setup store', 'useCms().go()', { 'composables/useCms.ts': `export const useCms = defineStore('cms', () => { const go = () => ${CALL}(); return { go } })` }],
    ['in an options store', 'useCms().go()', { 'composables/useCms.ts': `export const useCms = defineStore('cms', { actions: { go() { this.end() }, end() { ${CALL}() } } })` }],
    ['in an installed layer', 'load()', { 'node_modules/layer/composables/load.ts': LOAD }],
    ['in an installed package', 'load()', { 'node_modules/other/composables/load.ts': LOAD }],
    ['in a table of loaders', 'const loaders = { article: () => load() }; await loaders[type]()', { 'composables/load.ts': LOAD }],
    ['in a loop over loaders', 'for (const go of [a, load]) await go()', { 'composables/load.ts': LOAD }],
    ['in a static method', `class Loader { static load() { ${CALL}() } }; await Loader.load()`],
    ['in a static field', `class Loader { static done = ${CALL}() }`],
    ['in a static block', `class Loader { static { ${CALL}() } }`],
    ['in what a class extends', `class Loader extends mix(await ${CALL}()) {}`],
    ['in a TypeScript namespace', 'import { Cms } from "~/cms"; Cms.load()', { 'cms.ts': `export namespace Cms { ${LOAD} }` }],
    ['in an assigned method', `api.load = async () => { ${CALL}() }; await api.load()`],
    ['in a method assigned in another file', 'import { api } from "~/api"; api.load()', { 'api.ts': `export const api = {}; api.load = () => ${CALL}()` }],
    ['in a registry', 'import { run } from "~/api"; run()', { 'api.ts': `const all = new Map(); all.set('a', () => ${CALL}()); export const run = () => all.get('a')()` }],
    ['in a module that is imported whole', 'await import("~/lib/load").then(m => m.load())', { 'lib/load.ts': LOAD }],
    ['in a CommonJS module', 'require("~/lib/load").load()', { 'lib/load.cjs': `module.exports = { load: () => ${CALL}() }` }],
    ['in a value that nothing reads', 'const unread = { page: await load() }, { a = load() } = {}', { 'composables/load.ts': LOAD }],
    ['in the making of a hook', 'onMounted(await load())', { 'composables/load.ts': LOAD }],
    ['in a composable that is named like a hook', `onPageReady(() => ${CALL}())`, { 'composables/onPageReady.ts': 'export const onPageReady = run => run()' }],
    ['in a helper of a plugin', 'await useNuxtApp().$load()', { 'plugins/a.ts': `export default defineNuxtPlugin(() => ({ provide: { load: () => ${CALL}() } }))` }],
    ['in a namesake that wraps ours', `${CALL}()`, { [`composables/${CALL}.ts`]: `import { ${CALL} as ours } from '#page-dependencies'; export const ${CALL} = () => ours()` }],
    ['beside 130,000 items', 'load()', { 'composables/load.ts': `const all = [${'a,'.repeat(130_000)}]; ${LOAD}` }],
    ['behind a cycle', 'a()', { 'composables/a.ts': 'export const a = () => b()', 'composables/b.ts': `export const b = () => { a(); ${CALL}() }` }],
    ['300 composables deep', 'c0()', Object.fromEntries(Array.from({ length: 300 }, (_, n) => [`composables/c${n}.ts`, `export const c${n} = () => ${n < 299 ? `c${n + 1}` : CALL}()`]))],
  ])('%s', ([, code, files]) => {
    expect(passes(code, files)).toBe(true)
  })
})

describe('a call does not count', () => {
  it.for([
    ['in a comment', `// await ${CALL}()\n/* ${CALL}() */`],
    ['in a string', `const a = '${CALL}()', b = \`${CALL}()\``],
    ['as a type', `type A = typeof ${CALL}`],
    ['of a shadowing local', `const ${CALL} = () => {}; ${CALL}()`],
    ['of a hoisted local', `${CALL}(); function ${CALL}() {}`],
    ['of a parameter', `(${CALL} => ${CALL}())(() => {})`],
    ['of another object\'s method', `other.${CALL}(); ({ ${CALL}() {} }).${CALL}()`],
    ['in declarations that nothing mentions', `function a() { ${CALL}() }; const b = () => a(), c = { b }; class D { e() { c } }`],
    ['in onMounted', `onMounted(async () => { await ${CALL}() })`],
    ['in a renamed onMounted', `import { onMounted as later } from 'vue'; later(${CALL})`],
    ['in a helper that only onMounted calls', `const load = () => ${CALL}(); onMounted(load)`],
    ['in a lazy watcher', `watch(a, () => ${CALL}())`],
    ['in an event listener', `window.addEventListener('load', () => ${CALL}())`],
    ['in a middleware', `definePageMeta({ middleware: () => ${CALL}() })`],
    ['of a namesake from another file', `import { ${CALL} } from '~/lib/fake'; ${CALL}()`, { 'lib/fake.ts': `export function ${CALL}() {}` }],
    ['in an import nobody calls', 'import { load, other } from "~/lib/load"; other()', { 'lib/load.ts': `${LOAD}; export const other = () => {}` }],
    ['in a sibling of the composable', 'other()', { 'composables/other.ts': `${LOAD}; load.label = 'a'; export const other = () => {}` }],
    ['missing from a package, whatever it imports', 'load()', { 'node_modules/other/composables/load.ts': 'export const load = name => [import(name), import("./gone"), inject(name)]' }],
    ['missing beside assets and the framework', 'import logo from "~/logo.svg"; import { ref } from "vue"; ref(logo); useFetch(useNuxtApp())', { 'plugins/a.ts': 'export default () => {}' }],
    ['missing beside 130,000 items', 'load()', { 'composables/load.ts': `export const load = () => [${'a,'.repeat(130_000)}]` }],
    ['missing beside a guard that may redirect', 'guard()', { 'composables/guard.ts': 'export function guard() { if (user) return; navigateTo("/login") }' }],
    ['missing beside a redirect that is caught', 'try { throw a } catch {}'],
    ['missing from a cycle of calls', 'a()', { 'composables/a.ts': 'export const a = () => b()', 'composables/b.ts': 'export const b = () => a()' }],
    ['missing from a cycle of exports', 'import { a, b } from "~/x"; a(); b()', { 'x.ts': 'export * from "./y"; export { b } from "./y"', 'y.ts': 'export * from "./x"; export { b } from "./x"' }],
    ['missing from a cycle of values', 'let a = { ...a }, f = x => f(x.next)(); a.b(); f(a)'],
    ['missing beside a conditional redirect', 'if (a) await navigateTo("/")'],
  ])('%s', ([, code, files]) => {
    expect(passes(code, files)).toBe(false)
  })
})

describe('every form of page is read', () => {
  it.for([
    ['generic', code => ({ 'pages/a.vue': setup(code, 'lang="ts" generic="T extends Array<string>"') })],
    ['<script>', code => ({ 'pages/a.vue': `<script>export default { async setup() { ${code} } }</script>` })],
    ['serverPrefetch', code => ({ 'pages/a.vue': `<script>export default { async serverPrefetch() { ${code} }, mounted() { ${CALL}() } }</script>` })],
    ['a mixin', code => ({ 'pages/a.vue': `<script>const mixin = { created() { ${code} } }; export default { mixins: [mixin] }</script>` })],
    ['asyncData', code => ({ 'pages/a.vue': `<script>export default defineNuxtComponent({ asyncData: () => { ${code} } })</script>` })],
    ['both blocks', code => ({ 'pages/a.vue': `${setup('load()')}<script>const load = () => { ${code} }; ${CALL}() // end</script>` })],
    ['src', code => ({ 'pages/a.vue': '<script src="../a.ts" lang="ts"></script><template><p /></template>', 'a.ts': `export default { setup() { ${code} } }` })],
    ['a template that names the call', code => ({ 'pages/a.vue': `<script setup>${code};</script><template><p @click="${CALL}()">{{ ${CALL}() }}</p></template>` })],
    ['a factory', code => ({ 'pages/a.ts': `const make = options => defineComponent(options); export default make({ setup() { ${code} } })` })],
    ['a re-export', code => ({ 'pages/a.js': 'export { default } from "../b.vue"', 'b.vue': setup(`${code};`) })],
    ['.tsx', code => ({ 'pages/a.tsx': `export default defineComponent((props: object) => { ${code}; return () => <p /> })` })],
    ['.jsx', code => ({ 'pages/a.jsx': `const page = { setup() { ${code}; return () => <p /> } }; export { page as default }` })],
    ['a BOM and CRLF', code => ({ 'pages/a.vue': `\uFEFF${setup(`// 😀\n${code}`).replaceAll('\n', '\r\n')}` })],
    ['an odd path', code => ({ 'pages/(shop)/crème brûlée 100%/[...slug] #1.vue': setup(code) })],
  ])('%s', ([, files]) => {
    expect(check(files(`${CALL}()`))).toEqual([])
    expect(check(files('other()'))).toEqual([Object.keys(files(''))[0]])
  })

  it('with no script', () => {
    expect(check({ 'pages/a.vue': '<template><p /></template>' })).toEqual(['pages/a.vue'])
  })
})

describe('with a list of names', () => {
  it.for([
    ['a listed name', 'fromPackage()', true],
    ['a listed import, renamed', 'import { fromPackage as go } from "package"; go()', true],
    ['a composable that calls a listed name', 'outer()', true],
    ['a local of that name', 'const fromPackage = () => {}; fromPackage()', false],
    ['our own name when it is not listed', `${CALL}()`, false],
  ])('%s', ([, code, expected]) => {
    expect(passes(code, { 'composables/outer.ts': 'export const outer = () => fromPackage()' }, { names: ['fromPackage'] })).toBe(expected)
  })

  it('our own name when it is listed', () => {
    expect(passes(`${CALL}()`, {}, { names: [CALL, 'fromPackage'] })).toBe(true)
  })
})

describe('exempt', () => {
  it.for([
    ['a redirect in the meta', 'definePageMeta({ redirect: to => to.path })'],
    ['a middleware that always redirects', 'definePageMeta({ middleware: [() => { return navigateTo("/") }] })'],
    ['a setup that always redirects', 'await navigateTo("/")'],
    ['a setup that always throws', 'throw createError({ statusCode: 404 })'],
    ['a setup that redirects in each branch', 'if (a) await navigateTo("/a"); else await navigateTo("/b")'],
    ['a setup that leaves in each case', 'switch (a) { case 1: case 2: showError(); break; default: try { await (b ? navigateTo(1) : navigateTo(2)) } catch { throw c } }'],
    ['a composable that always redirects', 'await goHome()', { 'composables/goHome.ts': 'const go = () => navigateTo("/"); export async function goHome() { log(); await go() }' }],
    ['an import that cannot be resolved', 'import { load } from "virtual:cms"; load()'],
    ['an import of a computed name', 'await import(`~/lib/${name}.ts`)'],
    ['a glob import', 'await import.meta.glob("~/lib/*")[name]()'],
    ['an injected function', 'await inject("load")()'],
    ['a composable too deep to walk', 'load()', { 'composables/load.ts': `export const load = () => ${'a + '.repeat(20_000)}a` }],
    ['a syntax error in the page', 'const = 1'],
    ['a syntax error in its composable', 'usePage().load()', { 'composables/usePage.ts': 'export const = 1' }],
  ])('%s', ([, code, files]) => {
    expect(passes(code, files)).toBe(true)
  })

  it('a page with <script vapor>, which the compiler of Vue 3.5 does not take for a setup', () => {
    expect(check({ 'pages/a.vue': `<script vapor>await ${CALL}()</script><template><main /></template>` })).toEqual([])
  })

  it.for([['', []], [':id?', []], [':slug(.*)*', []], [':id()', ['parent.vue']], ['child', ['parent.vue']]])('a parent with the child "%s", unless it can be the deepest page', ([path, offenders]) => {
    const pages = [{ path: '/parent', file: '~/parent.vue', children: [{ path, file: '~/child.vue' }] }]
    expect(check({ 'parent.vue': setup('other()'), 'child.vue': setup(`${CALL}()`) }, { pages })).toEqual(offenders)
  })

  it('pages where a call could do nothing, or that are not the user\'s', () => {
    const names = ['client', 'server', 'redirect', 'child', 'view', 'parent', 'node_modules/layer/page', '.nuxt/page']
    const pages = [
      { file: '~/client.vue', mode: 'client' },
      { file: '~/server.vue', mode: 'server' },
      { file: '~/redirect.vue', redirect: '/', children: [{ children: [{ file: '~/child' }] }] },
      { file: '~/parent.vue', components: { default: '~/parent.vue', side: '~/view.vue' } },
      { file: '~/parent.vue' },
      { file: '~/view.vue', components: { default: '~/view.vue', side: '~/view.vue' } },
      { file: '~/node_modules/layer/page.vue' },
      { file: '~/.nuxt/page.vue' },
      { file: '#build/virtual.vue' },
    ]
    expect(check(Object.fromEntries(names.map(name => [`${name}.vue`, setup('other()')])), { pages })).toEqual(['child.vue', 'parent.vue'])
  })
})

it('writes a path as text', () => {
  expect(buildErrors.NPD_MISSING_CALL({ pages: ['pages/\u001B[2J.vue'], names: [CALL] }).why).toContain('"pages/\\u001b[2J.vue"')
})
