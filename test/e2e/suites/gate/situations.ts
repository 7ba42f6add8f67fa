import { expect, it } from 'vitest'
import { textsOf } from '../../../support/apps'
import { expectClickable } from '../../helpers/control'

// The situation, its path, the crumb in the server's HTML, and the crumb after hydration if that differs.
const ROWS = [
  ['the page fetches, sets state and calls', '/call', 'page'],
  ['a synchronous page', '/sync', 'page'],
  ['defineNuxtComponent', '/options', 'page', 'later'],
  ['a .ts page with a renamed import', '/ts', 'page', 'later'],
  ['a .tsx page', '/tsx', 'page', 'page later'],
  ['a plain composable calls after an await', '/composable', 'page', 'page later'],
  ['a plain composable calls in .then()', '/composable-then', 'page', 'page later'],
  ['the call is in a branch not taken', '/no-call', 'page'],
  ['a block sets the state', '/blocks', 'block'],
  ['an un-awaited useAsyncData', '/unawaited/useAsyncData', 'useAsyncData'],
  ['an un-awaited callOnce', '/unawaited/callOnce', 'callOnce'],
  ['onServerPrefetch', '/unawaited/onServerPrefetch', 'onServerPrefetch'],
  ['parent and slower child both call', '/parent/child', 'child', 'child later'],
  ['the parent renders no <NuxtPage>', '/childless/child', 'parent'],
  ['the wrapper is below the slot', '/call?layout=below', 'page'],
  ['the wrapper is below a page that changes state after the call', '/later?layout=below', 'page', 'later'],
  ['the wrapper is in app.vue', '/call?in-app&layout=bare', 'page'],
  ['the wrapper is in app.vue, with no call', '/blocks?in-app&layout=bare', 'block'],
  ['the wrapper holds a teleport', '/no-call?layout=teleport', 'page'],
  ['bare text', '/call?layout=text', 'page'],
  ['several, nested and empty wrappers', '/later?layout=many', ['page', 'page', 'page'], ['later', 'later', 'later']],
  ['several, nested and empty wrappers, with no call', '/blocks?layout=many', ['block', 'block', 'block']],
  ['the page renders its own layout', '/own-layout', 'page'],
  ['the page renders its own layout, with no call', '/own-layout?no-call', 'page'],
  ['a slow component between layout and page', '/call?layout=slow', 'page'],
  ['a slow component between layout and page, with no call', '/no-call?layout=slow', 'page'],
  ['the slot uses the layout\'s computeds', '/call?layout=computed', 'page'],
  ['the wrapped component fetches', '/call?layout=fetching', 'page'],
  ['the state is not in the payload', '/local', 'local'],
  ['the state is not in the payload, with no call', '/local?no-call', 'local'],
  ['a middleware resets the state', '/reset', 'page'],
  ['a middleware makes the call', '/middleware', 'middleware', 'page'],
  ['useId() around the wrapper', '/call?layout=ids', 'page'],
  ['useId() around the wrapper of a synchronous page', '/sync?layout=ids', 'page'],
  ['an swr route', '/swr', 'page'],
  ['a .client page', '/browser', 'default', 'browser'],
  ['a .client page above the wrapper', '/browser?layout=below', 'default', 'browser'],
  ['a .client child of a page', '/parent/browser', 'parent', 'browser'],
  ['<ClientOnly> around the slot', '/options?layout=client-only', 'default', 'later'],
  ['a route with ssr: false', '/spa', [], 'page'],
  ['a .server page', '/island', 'default'],
  ['a wrapper inside an island', '/with-island', 'default'],
  ['the layout hides its slot', '/call?layout=hidden', 'default'],
  ['the page changes state after the call, and calls again', '/later', 'page', 'later'],
  ['a .client component changes state after the call', '/changer', 'page', 'browser'],
  ['hydrate="immediate" with browser-only state', '/browser-state?layout=immediate', 'page', 'browser'],
]

export function testSituations(app, only = /./) {
  it.for(ROWS.filter(([name]) => only.test(name)).map(([name, path, served, final = served]) => [name, path, [served].flat(), [final].flat()]))('%s', async ([, path, served, final]) => {
    const { status, html } = await app.get(path)
    expect([status, textsOf(html, 'crumb')]).toEqual([200, served])

    const { page, problems, texts } = await app.visit(path)
    await expect.poll(() => texts('crumb')).toEqual(final)
    await expectClickable(page, 'crumb')
    expect(problems).toEqual([])
  })
}
