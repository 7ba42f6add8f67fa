import fc from 'fast-check'
import { expect, it } from 'vitest'
import { textsOf } from '../../../support/apps'
import { waitFrames } from '../../helpers/control'
import { BOUNDARIES } from '../../helpers/stack'

const OUTLETS = ['outlet', 'teleport']

// A delay is milliseconds, a negative one microtasks, and null is a synchronous setup.
function treesOf(kinds) {
  const { forest } = fc.letrec(tie => ({
    forest: fc.array(tie('node'), { maxLength: 3, depthIdentifier: 'tree' }),
    node: fc.record({
      kind: fc.constantFrom(...kinds),
      name: fc.constantFrom('a', 'b'),
      delay: fc.option(fc.integer({ min: -6, max: 4 }), { freq: 3 }),
      children: fc.oneof({ maxDepth: 3, depthIdentifier: 'tree' }, fc.constant([]), tie('forest'), tie('forest')),
    }),
  }))
  return fc.tuple(forest, forest).map(halves => number(halves.flat()))
}

function number(nodes, next = { id: 0 }) {
  return nodes.map(node => ({ ...node, id: next.id++, children: node.kind === 'fail' ? [] : number(node.children, next) }))
}

const flatten = (nodes, enter = () => true) => nodes.flatMap(node => [node, ...enter(node) ? flatten(node.children, enter) : []])
const mayBeReplaced = node => BOUNDARIES.includes(node.kind) && flatten(node.children).some(({ kind }) => kind === 'fail')
/** The nodes that are in the HTML whatever fills the outlets. */
const certain = tree => flatten(tree, node => !mayBeReplaced(node) && !OUTLETS.includes(node.kind))
const pathOf = tree => `/settle/random-tree?tree=${encodeURIComponent(JSON.stringify(tree))}`

/** Returns how many wrappers it has looked at. */
function expectWrappers(tree, html) {
  const outside = flatten(tree, ({ kind }) => kind !== 'wrapper' && kind !== 'outlet').filter(node => node.kind !== 'wrapper')
  const callers = outside.filter(node => node.kind === 'call').map(node => String(node.id))
  const wrappers = certain(tree).filter(node => node.kind === 'wrapper' || node.kind === 'attrs')
  for (const wrapper of wrappers) {
    const rendered = [...html.matchAll(new RegExp(`data-after-${wrapper.id}(?:="(.*?)")?[ >]`, 'g'))].map(([, events = '']) => events)
    expect(rendered).toHaveLength(1)
    const before = rendered[0].split(',')
    expect(before).toEqual(expect.arrayContaining(callers.length ? ['call'] : outside.map(node => String(node.id))))
    // A wrapper that was waiting from the start renders before any call resolves.
    const isFirst = tree.includes(wrapper) && (wrapper.kind === 'wrapper' || wrapper.delay === null)
    if (isFirst) expect(before.filter(id => callers.includes(id))).toEqual([])
  }
  return wrappers.length
}

/** A name shows at most one teleport's content, and does show one where it has an outlet and a teleport for certain. */
function expectOutlets(tree, shownIds) {
  const nodes = flatten(tree)
  for (const name of ['a', 'b']) {
    const shown = shownIds.filter(id => nodes[id].name === name)
    const isFilled = OUTLETS.every(kind => certain(tree).some(node => node.kind === kind && node.name === name))
    expect(isFilled ? [1] : [0, 1]).toContain(shown.length)
  }
}

export function testRandomTrees(app) {
  const anyTree = treesOf(['plain', 'plain', 'wrapper', 'wrapper', 'wrapper', 'attrs', 'attrs', 'fail', 'call', ...BOUNDARIES, ...OUTLETS, ...OUTLETS])

  it('ends on random trees, and renders no wrapper or outlet before the rules allow', async () => {
    let wrappers = 0
    await fc.assert(fc.asyncProperty(anyTree, async (tree) => {
      const { status, html } = await app.get(pathOf(tree))
      expect(status).toBe(200)
      wrappers += expectWrappers(tree, html)
      expectOutlets(tree, textsOf(html, 'teleport'))
    }), { seed: 20261221, numRuns: 300 })
    expect(wrappers).toBeGreaterThan(300)
  })

  it('hydrates random trees of outlets, and comes to rest', { timeout: 120_000 }, async () => {
    const { page, problems, texts, load } = await app.visit('/')
    await fc.assert(fc.asyncProperty(treesOf(['plain', 'wrapper', 'attrs', 'call', BOUNDARIES[0], ...OUTLETS, ...OUTLETS]), async (tree) => {
      await load(`${pathOf(tree)}&quiet=1`)
      await waitFrames(page)
      expect(problems.splice(0)).toEqual([])
      expectOutlets(tree, await texts('teleport'))
    }), { seed: 20261222, numRuns: 20 })
  })
}
