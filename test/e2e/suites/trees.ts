import fc from 'fast-check'
import { expect, it } from 'vitest'
import { textsOf } from '../../support/apps'
import { BOUNDARIES } from './site'

// A delay is milliseconds, a negative one microtasks, and null is a synchronous setup.
const { forest } = fc.letrec(tie => ({
  forest: fc.array(tie('node'), { maxLength: 3, depthIdentifier: 'tree' }),
  node: fc.record({
    kind: fc.constantFrom('plain', 'plain', 'plain', 'plain', 'wrapper', 'wrapper', 'wrapper', 'fail', 'call', ...BOUNDARIES),
    delay: fc.option(fc.integer({ min: -6, max: 4 }), { freq: 3 }),
    children: fc.oneof({ maxDepth: 3, depthIdentifier: 'tree' }, fc.constant([]), tie('forest'), tie('forest')),
  }),
}))

function number(nodes, next = { id: 0 }) {
  return nodes.map(node => ({ ...node, id: next.id++, children: node.kind === 'fail' ? [] : number(node.children, next) }))
}

const flatten = (nodes, enter) => nodes.flatMap(node => [node, ...enter(node) ? flatten(node.children, enter) : []])

const mayBeReplaced = node => BOUNDARIES.includes(node.kind) && flatten(node.children, () => true).some(({ kind }) => kind === 'fail')

export function testTrees(app) {
  it('ends on random trees, and renders no wrapper before the rules allow', () => fc.assert(fc.asyncProperty(forest, forest, async (...halves) => {
    const tree = number(halves.flat())
    const { status, html } = await app.get(`/tree?tree=${encodeURIComponent(JSON.stringify(tree))}`)
    expect(status).toBe(200)

    const outside = flatten(tree, node => node.kind !== 'wrapper').filter(node => node.kind !== 'wrapper')
    const callers = outside.filter(node => node.kind === 'call').map(node => String(node.id))
    for (const wrapper of flatten(tree, node => !mayBeReplaced(node)).filter(node => node.kind === 'wrapper')) {
      const rendered = textsOf(html, `wrapper-${wrapper.id}`)
      expect(rendered).toHaveLength(1)
      const before = rendered[0].split(',')
      expect(before).toEqual(expect.arrayContaining(callers.length ? ['call'] : outside.map(node => String(node.id))))
      // A wrapper that was waiting from the start renders before any call resolves.
      if (tree.includes(wrapper)) expect(before.filter(id => callers.includes(id))).toEqual([])
    }
  }), { seed: 20261221, numRuns: 300 }))
}
