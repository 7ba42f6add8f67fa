import fc from 'fast-check'
import { expect, it } from 'vitest'
import { CALL, passes } from './project'

// Each takes a statement and a fresh name. It gives declarations, and a statement that runs the first through them.
const LINKS = [
  (run, name) => [`async function ${name}() { ${run} }`, `await ${name}()`],
  (run, name) => [`const ${name} = { article: async () => { ${run} } }`, `await ${name}[type]()`],
  (run, name) => [`const ${name} = [other, async () => { ${run} }]`, `for (const load of ${name}) await load()`],
  (run, name) => [`class ${name} { static async load() { ${run} } }`, `await ${name}.load()`],
  (run, name) => [`class ${name} { load = async () => { ${run} } }`, `await new (class extends ${name} {})().load()`],
  (run, name) => [`const ${name} = {}; ${name}.load = async () => { ${run} }`, `await ${name}.load()`],
  (run, name) => [`let ${name}; ${name} ??= async () => { ${run} }`, `await ${name}?.call(null)`],
  (run, name) => [`const ${name} = new Map(); ${name}.set(1, async () => { ${run} })`, `await ${name}.get(1)()`],
  (run, name) => [`const { a: [${name}] } = { a: [async () => { ${run} }] }`, `await Promise.resolve().then(${name})`],
  (run, name) => [`const ${name} = defineStore('a', { actions: { async load() { ${run} } } })`, `await ${name}().load()`],
  (run, name) => [`const ${name} = { get load() { return async () => { ${run} } } }`, `await ({ ...${name} }).load()`],
  (run, name) => [`async function* ${name}() { ${run} }`, `for await (const step of ${name}()) step`],
  (run, name) => [`const ${name} = (load = async () => { ${run} }) => load()`, `onServerPrefetch(${name})`],
]

// Each moves a declaration to a file of its own. It gives the files, and what the user of the name must declare.
const MOVES = [
  (code, name) => [{ [`composables/${name}.ts`]: `${code}; export { ${name} }` }, ''],
  (code, name) => [{ [`lib/${name}.js`]: `${code}; export default ${name}` }, `import ${name} from '~/lib/${name}'`],
  (code, name) => [{ [`lib/${name}/index.ts`]: 'export * from "./a"', [`lib/${name}/a.ts`]: `${code}; export { ${name} as moved }` }, `import { moved as ${name} } from '~/lib/${name}'`],
  (code, name) => [{ [`lib/${name}.ts`]: `${code}; export { ${name} }` }, `import * as all${name} from '~/lib/${name}'; const { ${name} } = all${name}`],
  (code, name) => [{ [`lib/${name}.ts`]: `${code}; export { ${name} }` }, `const ${name} = await import('~/lib/${name}').then(all => all.${name})`],
]

function build(chain, innermost) {
  const files = {}
  let [head, run] = ['', innermost]
  for (const [index, { link, move }] of chain.entries()) {
    const name = `link${index}`
    const [declaration, statement] = LINKS[link](run, name)
    ;[head, run] = [`${head};\n${declaration}`, statement]
    if (move === null) continue
    const [moved, imports] = MOVES[move](`${head};\nexport const bystander = () => ${move < 3 ? CALL : 'other'}()`, name)
    Object.assign(files, moved)
    head = imports
  }
  return [`${head};\n${run}`, files]
}

const step = fc.record({ link: fc.nat(LINKS.length - 1), move: fc.option(fc.nat(MOVES.length - 1), { freq: 2 }) })

it('passes the call through any chain of indirection, and reports the chain without it', () => fc.assert(fc.property(fc.array(step, { maxLength: 8 }), (chain) => {
  expect(passes(...build(chain, `await ${CALL}()`))).toBe(true)
  expect(passes(...build(chain, 'await other()'))).toBe(false)
}), { seed: 20261222, numRuns: 200 }))
