import { mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'pathe'
import { describe, expect, it, onTestFinished } from 'vitest'
import { describeMissingCalls } from '../../src/check/message'
import { findPagesWithoutCall } from '../../src/check/pages'
import { writeFiles } from '../support/apps'

const CALL = 'renderPageDependencies'
const LOAD = `export async function load() { await ${CALL}() }`
const setup = (code, attributes = '') => `<script setup ${attributes}>\n${code}\n</script>\n<template><p /></template>`

/** The offending pages of a project made of `files`. A file `composables/x.ts` is auto-imported as `x`. */
function check(files, { names = true, pages } = {}) {
  const rootDir = writeFiles(realpathSync(mkdtempSync(join(tmpdir(), 'check é [1] #%-'))), files)
  onTestFinished(() => rmSync(rootDir, { recursive: true }))
  const autoImports = Object.keys(files).flatMap(file => file.match(/composables\/(\w+)\.ts$/)?.slice(1).map(name => ({ name, from: join(rootDir, file) })) ?? [])
  return findPagesWithoutCall(pages ?? Object.keys(files).filter(file => file.startsWith('pages/')).map(file => ({ file: join(rootDir, file) })), {
    rootDir,
    names,
    buildDir: join(rootDir, '.nuxt'),
    layerDirs: [join(rootDir, 'node_modules/layer/')],
    alias: { '~': rootDir },
    autoImports: [{ name: CALL, from: '/module/call' }, ...autoImports],
    callFile: '/module/call',
    cache: new Map(),
  })
}

const passes = (code, files, options) => !check({ 'pages/a.vue': setup(code, 'lang="ts"'), ...files }, options).length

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
    ['as a bare name or a type', `${CALL}; type A = typeof ${CALL}`],
    ['of a shadowing local', `const ${CALL} = () => {}; ${CALL}()`],
    ['of a hoisted local', `${CALL}(); function ${CALL}() {}`],
    ['of a parameter', `(${CALL} => ${CALL}())(() => {})`],
    ['of another object\'s method', `other.${CALL}(); ({ ${CALL}() {} }).${CALL}()`],
    ['in a function nobody calls', `function load() { ${CALL}() } defineExpose({ load })`],
    ['in onMounted', `onMounted(async () => { await ${CALL}() })`],
    ['in a renamed onMounted', `import { onMounted as later } from 'vue'; later(${CALL})`],
    ['in a helper that only onMounted calls', `const load = () => ${CALL}(); onMounted(load)`],
    ['in a callback that a helper defers', `const later = run => onNuxtReady(run); later(() => ${CALL}())`],
    ['in a lazy watcher', `watch(a, () => ${CALL}())`],
    ['in an event listener', `window.addEventListener('load', () => ${CALL}())`],
    ['in a middleware', `definePageMeta({ middleware: () => ${CALL}() })`],
    ['of a namesake from another file', `import { ${CALL} } from '~/lib/fake'; ${CALL}()`, { 'lib/fake.ts': `export function ${CALL}() {}` }],
    ['in an import nobody calls', 'import { load, other } from "~/lib/load"; other()', { 'lib/load.ts': `${LOAD}; export const other = () => {}` }],
    ['in a returned function nobody calls', 'const { other } = usePage(); other()', { 'composables/usePage.ts': `export const usePage = () => ({ other() {}, go: () => ${CALL}() })` }],
    ['in an installed package', 'load()', { 'node_modules/other/composables/load.ts': LOAD }],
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
    ['a syntax error in the page', 'const = 1'],
    ['a syntax error in its composable', 'usePage().load()', { 'composables/usePage.ts': 'export const = 1' }],
  ])('%s', ([, code, files]) => {
    expect(passes(code, files)).toBe(true)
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
  expect(describeMissingCalls(['pages/\u001B[2J.vue'], true)).toContain('"pages/\\u001b[2J.vue"')
})
