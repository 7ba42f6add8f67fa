// A function is made in Alice's request and run in Bob's, once with our composables and once with useState.

/** How Alice hands the function over. Each leaves in `box.run` what Bob calls. */
const HANDOVERS = {
  argument: 'register(box, (PARAMS) => BODY)',
  array: 'const list = []; list.push((PARAMS) => BODY); box.run = list[0]',
  map: 'const map = new Map(); map.set("a", (PARAMS) => BODY); box.run = map.get("a")',
  method: 'const object = { run(PARAMS) { return BODY } }; box.run = value => object.run(value)',
  emitter: 'const emitter = createEmitter(); emitter.on((PARAMS) => BODY); box.run = emitter.emit',
  closure: 'box.run = (() => (PARAMS) => BODY)()',
  named: 'function named(PARAMS) { return BODY }; register(box, named)',
  inner: 'register(box, (PARAMS) => { const inner = () => BODY; return [0].map(inner)[0] })',
  receiver: 'box.run = value => ({ value, run() { const { value } = this; return BODY } }).run()',
  thenable: 'const emitter = createEmitter(); ({ then: emitter.on }).then((PARAMS) => BODY); box.run = emitter.emit',
  generator: 'const steps = (function* () { const value = yield; yield BODY })(); steps.next(); box.run = value => steps.next(value).value',
}

/** What the function does: its parameters, and its body with ours and with useState. */
const ACTS = {
  read: ['', 'usePageState("who")', 'useState("who")'],
  list: ['', 'usePageStateList("who")', 'useState("who")'],
  provide: ['value', 'providePageState("got", value)', 'void (useState("got").value = value)'],
  listen: ['', 'providePageState("got", "yes")', 'void (useState("got").value = "yes")'],
}

/** Where Bob runs it: what is current there, and the setup of his page. */
export const PLACES = {
  'setup': ['component', 'run()'],
  'setup-after-await': ['component', 'await sleep(1)\nrun()'],
  'setup-after-failure': ['component', 'try { await sleep(1).then(() => Promise.reject(new Error("failed"))) } catch {}\nrun()'],
  'render': ['component', 'const Runner = () => void run()'],
  'prefetch': ['component', 'await sleep(1)\nonServerPrefetch(run)'],
  'early-prefetch': ['component', 'await sleep(1)\nonServerPrefetch(run)\nawait renderPageDependencies()'],
  'plugin': ['app', ''],
  'plugin-after-await': ['app', ''],
  'middleware': ['app', 'definePageMeta({ middleware: to => runShared(to.query) })'],
  'after-await': ['nothing', 'await (async () => { await sleep(1); run() })()'],
  'timer': ['nothing', 'await new Promise(resolve => setTimeout(() => resolve(run())))'],
  // Vue leaves the component current for some microtasks after its setup has ended, or its await has failed.
  'beside-setup': ['nothing', 'const shared = sleep(1)\nhop(shared, query.hops).then(run)\nawait hop(shared, 2)'],
  'beside-failure': ['nothing', 'const shared = sleep(1).then(() => Promise.reject(new Error("failed")))\n'
  + 'hop(shared, query.hops).catch(run)\ntry { await hop(shared, 2) } catch {}'],
}

function handOver(way, act, side) {
  const [parameters, ours, theirs] = ACTS[act]
  const code = HANDOVERS[way].replace('PARAMS', parameters).replace('BODY', side === 'ours' ? ours : theirs)
  return `  '${way} ${act} ${side}'(box) { ${code} },`
}

const pageOf = setup => `<script setup>
const { query } = useRoute()
const run = () => runShared(query)
introduce('bob')
${setup}
</script>
<template><main>${setup.includes('Runner') ? '<Runner />' : ''}<SharingOutcome /></main></template>`

export const CASES = Object.keys(HANDOVERS).flatMap(way => Object.keys(ACTS).map(act => ({ way, act })))

/** Generated, because the transform must see each composable where it is used. */
export const SHARING_FILES = {
  'composables/handovers.js': `export const HANDOVERS = {
${CASES.flatMap(({ way, act }) => ['ours', 'theirs'].map(side => handOver(way, act, side))).join('\n')}
  'runWithContext read ours'(box) { const app = useNuxtApp(); box.run = () => enter(app, () => usePageState('who')) },
  'runWithContext read theirs'(box) { const app = useNuxtApp(); box.run = () => enter(app, () => useState('who')) },
}`,
  ...Object.fromEntries(Object.entries(PLACES).map(([place, [, setup]]) => [`pages/context/sharing/${place}.vue`, pageOf(setup)])),
}
