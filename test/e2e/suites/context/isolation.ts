import { expect, it } from 'vitest'
import { textsOf } from '../../../support/apps'
import { WAYS } from '../../helpers/ways'

const HOPS = [0, 1, 2, 3, 4, 5, 6]
// The guest tries each way through each number of hops in one request, so these make 196 timings for each way.
const TIMINGS = HOPS.flatMap(hops => ['host', 'guest'].flatMap(first => ['resolved', 'rejected'].map(outcome => ({ hops, first, outcome }))))

const VISITORS = Array.from({ length: 24 }, (_, index) => `visitor-${index}`)

/** A worker ends a request's timers with it. */
export function testIsolation(app, { hasStorage = true, hasTimers = true, mayRefuse = [] } = {}) {
  const ways = Object.keys(WAYS)

  it.for([['read', 'bob'], ['provide', 'done'], ['call', 'done']])('lets no late %s reach another request', async ([act, success]) => {
    const faults = new Set()
    for (const [index, timing] of TIMINGS.entries()) {
      const query = new URLSearchParams({ ...timing, act, ways, id: `${act}-${index}` })
      const [host, guest] = await Promise.all(['host', 'guest'].map(role => app.get(`/context/sweep/${role}?${query}`).then(({ html }) => html)))

      expect(textsOf(host, 'crumb'), `the host's gate, in ${query}`).toEqual(['settled'])
      expect(textsOf(host, 'landed'), `the host's state, in ${query}`).toEqual([''])
      expect([textsOf(host, 'sent'), textsOf(guest, 'sent')], `the outlets, in ${query}`).toEqual([['alice'], ['bob']])
      const outcomes = textsOf(guest, 'outcomes')[0].split(',').map(outcome => outcome.split(':'))
      expect(outcomes).toHaveLength(ways.length * HOPS.length)
      for (const [way, outcome] of outcomes) {
        const [{ acts, needsStorage }] = WAYS[way]
        const mustWork = acts.includes(act) && (hasStorage || !needsStorage) && !mayRefuse.includes(way)
        if (outcome !== success && (mustWork || outcome !== 'refused')) faults.add(`${way}: ${outcome}`)
      }
      if (act === 'provide') expect(textsOf(guest, 'landed')[0].split(',')).toHaveLength(outcomes.filter(([, outcome]) => outcome === success).length)
    }
    expect([...faults]).toEqual([])
  })

  const visitTogether = page => Promise.all(VISITORS.map(async name => (await app.get(`/context/crowd/${page}?name=${name}&size=${VISITORS.length}`)).html))

  it.for(['middleware', 'composable'])('gives no visitor another\'s name through a function that a %s keeps', async (page) => {
    const refusal = hasStorage ? /^(?!.*Node compatibility).*NPD_NO_OWNER/ : /Turn on Node compatibility.*NPD_NO_OWNER/
    const outcomes = (await visitTogether(page)).map(html => textsOf(html, 'outcome')[0])
    expect(outcomes.filter((outcome, index) => outcome !== VISITORS[index] && !refusal.test(outcome))).toEqual([])
  })

  it('refuses a listener that another request fires', async () => {
    const pages = await visitTogether('listener')
    expect(pages.map(html => textsOf(html, 'title')[0])).toEqual(VISITORS.map(name => hasStorage ? name : 'none'))
  })

  it('takes a ref that such a listener sets', async () => {
    expect((await visitTogether('ref-listener')).map(html => textsOf(html, 'title')[0])).toEqual(VISITORS)
  })

  it.runIf(hasTimers)('keeps the timer of a finished request out of the request that is running', async () => {
    await app.get('/context/timer/finished?id=timer')
    const { html } = await app.get('/context/timer/running?id=timer')
    const seen = ['title', 'crumb', 'outcomes'].map(name => textsOf(html, name)[0])
    expect(seen).toEqual(['running', 'after the timer', 'read finished, helper refused'])
  })

  it('keeps the middleware of a request that a page makes out of that page\'s gate', async () => {
    expect(textsOf((await app.get('/context/requesting')).html, 'crumb')).toEqual(['middleware'])
  })
}
