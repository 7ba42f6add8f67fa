import fc from 'fast-check'
import { expect, it } from 'vitest'
import { textsOf } from '../../../support/apps'
import { CASES, PLACES } from '../../helpers/handovers'

/** The requests that the function may have worked for, where useState has worked for `theirs`. */
function allowed({ act, current }, theirs) {
  const isRead = act === 'read' || act === 'list'
  if (current === 'component' || (current === 'app' && isRead)) {
    expect(theirs).toBe('bob')
    return ['bob']
  }
  // Page state needs a component to own it.
  if (current === 'app') return ['error']
  return ['bob', 'error']
}

export function testSharing(app) {
  let count = 0

  async function findOutcomes(place, scenario) {
    const query = new URLSearchParams({ ...scenario, id: count++ })
    const [alice, bob] = await Promise.all(['alice', place].map(async page => (await app.get(`/context/sharing/${page}?layout=bare&${query}`)).html))
    return ['ours', 'theirs'].map((side) => {
      const got = Object.entries({ alice, bob }).filter(([, html]) => textsOf(html, `got-${side}`)[0]).map(([name]) => name)
      return [...textsOf(bob, `returned-${side}`), ...got].join('')
    })
  }

  it.for(Object.entries(PLACES))('works for the request that useState works for, from Bob\'s %s', async ([place, [current]]) => {
    const hops = fc.sample(fc.integer({ min: 0, max: 6 }), { seed: 20261223, numRuns: CASES.length })
    const faults = await Promise.all(CASES.map(async (scenario, index) => {
      const [ours, theirs] = await findOutcomes(place, { ...scenario, hops: hops[index] })
      return allowed({ ...scenario, current }, theirs).includes(ours) ? [] : `${scenario.way} ${scenario.act}, ${hops[index]} hops: ${ours}`
    }))
    expect(faults.flat()).toEqual([])
  })

  it('refuses a function that enters its own request from a component of another', async () => {
    expect(await findOutcomes('setup', { way: 'runWithContext', act: 'read' })).toEqual(['error', 'bob'])
  })
}
