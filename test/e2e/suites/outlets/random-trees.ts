import fc from 'fast-check'
import { expect, it } from 'vitest'

const SHARED = ['element', 'component', 'roots', 'if', 'for', 'transition', 'keepAlive', 'suspense']

const options = {
  flag: fc.constantFrom('a', 'b'),
  mode: fc.constantFrom(undefined, 'out-in', 'in-out'),
  appear: fc.boolean(),
  canDisable: fc.boolean(),
  namespace: fc.constantFrom('html', 'html', 'svg', 'mathml'),
}

const nodeOf = (kinds, children) => fc.record({ kind: fc.constantFrom(...kinds), ...options, children })
const some = node => fc.array(node, { minLength: 1, maxLength: 2 })
const leaf = nodeOf(['text', 'element', 'component', 'roots'], fc.constant([]))
const content = depth => depth ? fc.oneof(leaf, nodeOf(SHARED, some(content(depth - 1))), nodeOf(SHARED, some(content(depth - 1)))) : leaf
const teleport = nodeOf(['teleport'], some(content(2)))
const page = depth => depth ? fc.oneof(teleport, nodeOf(SHARED, some(page(depth - 1))), nodeOf(SHARED, some(page(depth - 1)))) : teleport

function number(node, next = { id: 0 }) {
  return { ...node, id: next.id++, children: node.children.map(child => number(child, next)) }
}

const trees = page(2).map(tree => number(tree))
const steps = fc.array(fc.constantFrom('a', 'b', 'active', 'branch', 'disabled', 'order', 'text'), { minLength: 3, maxLength: 7 })

function describeTree({ kind, id, children, ...options }) {
  const shown = { transition: ['flag', 'mode', 'appear'], teleport: ['flag', 'namespace', 'canDisable'] }[kind] ?? ['flag']
  return `${kind}#${id}(${shown.map(name => options[name])})[${children.map(describeTree).join(' ')}]`
}

/** The teleports that have an ancestor of `kind`. */
function teleportsIn(kind, node, isInside = false) {
  if (node.kind === 'teleport') return isInside ? [node.id] : []
  return node.children.flatMap(child => teleportsIn(kind, child, isInside || node.kind === kind))
}

const has = (kind, node) => node.kind === kind || node.children.some(child => has(kind, child))

/** Leaves out each difference that docs/outlets.md lists. */
function comparable(tree, { step, afterTick, atRest, log }, isBusy) {
  const logs = { ...log }
  // Kept-alive content is a child like any other: it is activated on its first mount too, and is out of the document while inactive.
  for (const id of teleportsIn('keepAlive', tree)) {
    const events = log[`content ${id}`] ?? []
    logs[`content ${id}`] = events.filter(event => !event.includes('onActivated')).map(event => event.replace(' outside the document', ''))
  }
  // Content mounts while its Suspense is pending, so before the content that it replaces has gone. Each component keeps its own order.
  for (const id of teleportsIn('suspense', tree)) {
    const componentOf = event => event.split(' ')[0]
    logs[`content ${id}`] = logs[`content ${id}`]?.toSorted((a, b) => componentOf(a).localeCompare(componentOf(b)))
  }
  // Content also stays while an ancestor fades out.
  const isInBetween = isBusy || has('suspense', tree)
  return { step, atRest, logs, afterTick: isInBetween ? undefined : afterTick }
}

export function testRandomTeleports(app) {
  it('gives the document and the hooks of <Teleport defer> in random trees', { timeout: 180_000 }, async () => {
    const { page } = await app.visit('/outlets/random-tree?layout=bare')
    const play = (...args) => page.evaluate(args => window.play(...args), args)

    async function compare(tree, steps) {
      const [vue, ours] = [await play('vue', tree, steps), await play('ours', tree, steps)]
      const view = seen => seen.map((one, index) => comparable(tree, one, vue[index].isBusy))
      expect(view(ours), `${describeTree(tree)}, with the steps ${steps}`).toEqual(view(vue))
    }
    // The smallest failing case is run again by itself, so that its difference is shown.
    const { counterexample } = await fc.check(fc.asyncProperty(trees, steps, compare), { seed: Number(process.env.SEED ?? 20261223), numRuns: Number(process.env.RUNS ?? 100) })
    if (counterexample) await compare(...counterexample)
    expect(counterexample).toBeNull()
  })
}
