import { expect, it } from 'vitest'
import { textsOf } from '../../../support/apps'
import { expectClickable } from '../../helpers/control'

// The situation, its path, the crumb in the server's HTML, and the crumb after hydration if that differs.
const ROWS = [
  ['the page fetches, sets state and calls', '/gate/call', 'page'],
  ['a synchronous page', '/gate/sync', 'page'],
  ['defineNuxtComponent', '/gate/options', 'page', 'later'],
  ['a .ts page with a renamed import', '/gate/ts', 'page', 'later'],
  ['a .tsx page', '/gate/tsx', 'page', 'page later'],
  ['a plain composable calls after an await', '/gate/composable', 'page', 'page later'],
  ['a plain composable calls in .then()', '/gate/composable-then', 'page', 'page later'],
  ['the call is in a branch not taken', '/gate/no-call', 'page'],
  ['a block sets the state', '/gate/blocks', 'block'],
  ['an un-awaited useAsyncData', '/gate/unawaited/useAsyncData', 'useAsyncData'],
  ['an un-awaited callOnce', '/gate/unawaited/callOnce', 'callOnce'],
  ['onServerPrefetch', '/gate/unawaited/onServerPrefetch', 'onServerPrefetch'],
  ['parent and slower child both call', '/gate/parent/child', 'child', 'child later'],
  ['the parent renders no <NuxtPage>', '/gate/childless/child', 'parent'],
  ['the wrapper is below the slot', '/gate/call?layout=below', 'page'],
  ['the wrapper is below a page that changes state after the call', '/gate/later?layout=below', 'page', 'later'],
  ['the wrapper is in app.vue', '/gate/call?in-app&layout=bare', 'page'],
  ['the wrapper is in app.vue, with no call', '/gate/blocks?in-app&layout=bare', 'block'],
  ['the wrapper holds a teleport', '/gate/no-call?layout=teleport', 'page'],
  ['bare text', '/gate/call?layout=text', 'page'],
  ['several, nested and empty wrappers', '/gate/later?layout=many', ['page', 'page', 'page'], ['later', 'later', 'later']],
  ['several, nested and empty wrappers, with no call', '/gate/blocks?layout=many', ['block', 'block', 'block']],
  ['the page renders its own layout', '/gate/own-layout', 'page'],
  ['the page renders its own layout, with no call', '/gate/own-layout?no-call', 'page'],
  ['a slow component between layout and page', '/gate/call?layout=slow', 'page'],
  ['a slow component between layout and page, with no call', '/gate/no-call?layout=slow', 'page'],
  ['the slot uses the layout\'s computeds', '/gate/call?layout=computed', 'page'],
  ['the wrapped component fetches', '/gate/call?layout=fetching', 'page'],
  ['the state is not in the payload', '/gate/local', 'local'],
  ['the state is not in the payload, with no call', '/gate/local?no-call', 'local'],
  ['a middleware resets the state', '/gate/reset', 'page'],
  ['a middleware makes the call', '/gate/middleware', 'middleware', 'page'],
  ['useId() around the wrapper', '/gate/call?layout=ids', 'page'],
  ['useId() around the wrapper of a synchronous page', '/gate/sync?layout=ids', 'page'],
  ['an swr route', '/swr', 'page'],
  ['a .client page', '/gate/browser', 'default', 'browser'],
  ['a .client page above the wrapper', '/gate/browser?layout=below', 'default', 'browser'],
  ['a .client child of a page', '/gate/parent/browser', 'parent', 'browser'],
  ['<ClientOnly> around the slot', '/gate/options?layout=client-only', 'default', 'later'],
  ['a route with ssr: false', '/spa', [], 'page'],
  ['a .server page', '/gate/island', 'default'],
  ['a wrapper inside an island', '/gate/with-island', 'default'],
  ['the layout hides its slot', '/gate/call?layout=hidden', 'default'],
  ['the page changes state after the call, and calls again', '/gate/later', 'page', 'later'],
  ['a .client component changes state after the call', '/gate/changer', 'page', 'browser'],
  ['hydrate="immediate" with browser-only state', '/gate/browser-state?layout=immediate', 'page', 'browser'],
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
