import { SourceMap } from 'node:module'
import { createFilter } from 'vite'
import { describe, expect, it } from 'vitest'
import { contextPlugin } from '../../src/tooling/transform/plugin'

const toUrl = code => `data:text/javascript,${encodeURIComponent(code)}`
// Stands in for the runtime. The context is whatever `world.current` is on entry.
const runtime = toUrl(`
  export const captureContext = outer => globalThis.world.current ?? outer
  export const continueContext = outer => outer
  export const chainContext = outer => outer
  export const bindContext = (composable, context) => composable.bind(context)
  export const pauseContext = (context, awaited) => awaited
`)
const composables = toUrl('export function renderPageDependencies(...args) { globalThis.world.calls.push([this, ...args]) }')

/** Applies the filter before the handler, as a bundler does. */
function transform(code, id = '/app/composables/load.js', options = {}) {
  const { filter, handler } = contextPlugin({ runtime, sourcemap: true, ...options }).raw(undefined, { framework: 'vite' }).transform
  if (createFilter(filter.id.include, filter.id.exclude)(id) && filter.code.test(code)) return handler(code, id)
}

async function execute(source) {
  const world = globalThis.world = { calls: [] }
  const { code } = transform(source.replace('#imports', composables))
  const module = await import(/* @vite-ignore */ toUrl(`import * as auto from "${composables}";
    for (const name of ['renderPageDependencies', 'providePageState', 'usePageState', 'usePageStateList']) globalThis[name] = auto.renderPageDependencies;\n${code}`))
  // Both start before either resumes, and the context is gone by then.
  const running = ['first', 'second'].map((request) => {
    world.current = request
    return module.default()
  })
  world.current = undefined
  return { results: await Promise.all(running), calls: world.calls }
}

describe('hands each call the context from the entry to', () => {
  it.for([
    ['a function', 'export default async function () { await 0; renderPageDependencies() }'],
    ['an arrow', 'export default async () => { await 0; await renderPageDependencies() }'],
    ['an arrow with no block', 'export default async () => (await 0, renderPageDependencies())'],
    ['an arrow that returns an object', 'export default async () => ({ a: await 0, b: renderPageDependencies() })'],
    ['minified code', 'export default async()=>{renderPageDependencies(...await[])}'],
    ['a method', 'const o = { async load() { await 0; renderPageDependencies() } }; export default () => o.load()'],
    ['a class method', 'class A { async load() { await 0; renderPageDependencies() } }; export default () => new A().load()'],
    ['a function with a .then() callback', 'export default () => Promise.resolve().then(() => renderPageDependencies())'],
    ['a function that passes it to .finally()', 'export default () => Promise.resolve().finally(renderPageDependencies)'],
    ['a function with a timer', 'export default () => new Promise(done => setTimeout(() => done(renderPageDependencies())))'],
    ['a function with a hoisted helper', 'export default async () => { await 0; helper(); function helper() { renderPageDependencies() } }'],
    ['a function with nested arrows', 'export default async () => (await 0, (() => () => renderPageDependencies())()())'],
    ['a function with a default parameter inside', 'export default async () => { await 0; ((a = renderPageDependencies()) => a)() }'],
    ['a function with a renamed import', 'import { renderPageDependencies as done } from "#imports"; export default async () => { await 0; done() }'],
    ['a function with an optional call', 'export default async () => { await 0; renderPageDependencies?.() }'],
    ['a function with a directive', 'export default async function () { "use strict"\n await 0; renderPageDependencies() }'],
    ['a function that uses our variable names', 'export default async () => { const __pageContext1 = await 0, __pageContext = 1; renderPageDependencies() }'],
    ['a function after wide characters and CRLF', '// 😀é\r\nexport default async () => {\r\n await "😀"\r\n renderPageDependencies()\r\n} // end'],
    ['a function that awaits with no space', 'export default async()=>{await(0);await await[];renderPageDependencies()}'],
    ['a function with for await', 'export default async () => { for await (const a of [0]) renderPageDependencies() }'],
    ['a function with a class field inside', 'export default async () => { await 0; new class { a = renderPageDependencies() } }'],
    ['providePageState', 'export default async () => { await 0; providePageState() }'],
    ['usePageStateList', 'export default async () => { await 0; usePageStateList() }'],
    ['usePageState', 'export default async () => { await 0; usePageState() }'],
  ])('%s', async ([, source]) => {
    expect((await execute(source)).calls).toEqual([['first'], ['second']])
  })
})

it('prefers the context that an inner function is entered with', async () => {
  const { calls } = await execute('world.current = "creator"; const make = () => async () => { await 0; renderPageDependencies() }; export default make()')
  expect(calls).toEqual([['first'], ['second']])
})

it.for(['_withAsyncContext', '__executeAsync'])('captures nothing anew in the callback of %s', (callee) => {
  expect(transform(`() => { ${callee}(() => renderPageDependencies()) }`).code.match(/const __pageContext/g)).toHaveLength(1)
})

it.for([
  ['a default parameter', '(a = renderPageDependencies()) => a'],
  ['a class field', '{ class A { a = renderPageDependencies() }; return () => new A() }'],
])('gives %s the context that it runs in, not that of its maker', async ([, made]) => {
  const { calls } = await execute(`world.current = "maker"; export default (() => ${made})()`)
  expect(calls).toEqual([['first'], ['second']])
})

it.for([
  ['called', 'const inner = () => CALL; inner()'],
  ['called', 'new Promise(() => CALL)'],
  ['chained', 'promise.then(() => CALL)'],
  ['chained', 'function inner() { CALL }; inner(); promise.then(() => inner())'],
  ['unknown', 'emitter.on("a", () => CALL)'],
  ['unknown', 'const inner = () => CALL; return new Promise(() => queue.push(inner))'],
  ['unknown', 'const inner = value => CALL; emitter.on("a", () => inner(1))'],
  ['unknown', 'return () => CALL'],
  ['unknown', 'emitter.on("a", value => CALL)'],
])('finds the entrance %s in: %s', ([entrance, body]) => {
  const { code } = transform(`export default () => { ${body.replace('CALL', 'renderPageDependencies()')} }`)
  const expected = {
    called: 'Continue(__pageContext1)',
    chained: 'Continue(__pageContext1, true)',
    unknown: '(__pageContext1)',
  }[entrance]
  expect(code.match(/const __pageContext2 = __pageContext(.*?);/)[1]).toBe(expected)
})

it('gives a generator the context in which it is resumed', async () => {
  const { calls } = await execute(`world.current = "maker"
    const steps = (function* () { while (true) { yield; renderPageDependencies() } })()
    steps.next()
    export default () => steps.next()`)
  expect(calls).toEqual([['first'], ['second']])
})

it('leaves a keyed composable of the project alone, but not ours of the same name', () => {
  const options = { keyed: [{ name: 'usePageState' }] }
  expect(transform('export default () => usePageState()', undefined, options)).toBeUndefined()
  expect(transform('import { usePageState } from "#page-dependencies"; export default () => usePageState()', undefined, options)).toBeDefined()
})

it('keeps arguments and results', async () => {
  const { calls, results } = await execute('export default () => ({ sum: (providePageState("key", 2), 3) })')
  expect([calls[0], results[0]]).toEqual([['first', 'key', 2], { sum: 3 }])
})

it.for([
  ['a comment or string', 'export default () => "renderPageDependencies()" // renderPageDependencies()'],
  ['a parameter', 'export default renderPageDependencies => renderPageDependencies()'],
  ['a hoisted local', 'export default () => { renderPageDependencies(); function renderPageDependencies() {} }'],
  ['a method', 'export default o => o.renderPageDependencies()'],
  ['another import under our name', 'import { a as renderPageDependencies } from "a"; export default () => renderPageDependencies()'],
  ['a call outside any function', 'renderPageDependencies()'],
  ['a file too deep to walk', `export default () => renderPageDependencies(${'"a" + '.repeat(20_000)}"a")`],
  ['a syntax error', 'export default () => { renderPageDependencies('],
])('leaves %s alone', ([, source]) => {
  expect(transform(source)).toBeUndefined()
})

it.for([
  ['/app/pages/[id] é.vue', true],
  ['/app/pages/a.vue?vue&type=script&setup=true&lang.ts', true],
  ['/app/node_modules/layer/composables/a.mjs?v=1', true],
  ['/app/pages/a.tsx', true],
  ['/app/pages/a.vue?macro=true', false],
  ['/app/pages/a.vue?macro=true&vue&type=script&lang.ts', false],
  ['/app/pages/a.vue?vue&type=style&index=0&lang.css', false],
  ['/app/a.js?raw', false],
  ['/app/a.json', false],
])('transforms %s: %s', ([id, expected]) => {
  expect(!!transform('export default () => renderPageDependencies()', id)).toBe(expected)
})

it('does not hand other files to the parser', () => {
  const { filter } = contextPlugin({ runtime }).raw(undefined, { framework: 'vite' }).transform
  expect(filter.code.test('export default () => useState("page")')).toBe(false)
})

it('keeps the runtime\'s path as text', () => {
  const path = 'C:\\it\'s "here"\\context.js'
  const { code } = transform('() => renderPageDependencies()', undefined, { runtime: path })
  expect(JSON.parse(code.match(/from (".*");/)[1])).toBe(path)
})

it('maps the output back to the source', () => {
  const source = 'export default () => { renderPageDependencies(); marker() }'
  const { code, map } = transform(source)
  expect(new SourceMap(map).findEntry(0, code.indexOf('marker')).originalColumn).toBe(source.indexOf('marker'))
})

it.for([
  ['<script setup>', body => `export default { async setup(__props) { ${body} } }`, false],
  ['the setup of defineNuxtComponent', body => `defineNuxtComponent({ setup: async () => { ${body} } })`, false],
  ['asyncData', body => `defineNuxtComponent({ async asyncData() { ${body} } })`, true],
  ['a function that an app has added to the list', body => `defineLoader(async () => { ${body} })`, true],
  ['a setup that is no component\'s', body => `defineSource({ async setup() { ${body} } })`, true],
])('knows whether a rewritten await in %s may be in a fetch\'s handler', ([, around, mayBe]) => {
  const { code } = transform(around('[__temp, __restore] = __executeAsync(() => load()), await __temp, __restore(); renderPageDependencies()'))
  expect(/Pause\(\w+, __temp\)/.test(code)).toBe(mayBe)
})
