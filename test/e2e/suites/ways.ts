// Each way into a composable after a shared promise. ACT reads, provides or calls, and WAIT awaits the promise.
// `true` marks those that must work. The others may be refused, as they have no context to go by.
export const WAYS = {
  direct: [true, 'WAIT; return ACT'],
  inner: [true, 'const inner = () => ACT; WAIT; return inner()'],
  hoisted: [true, 'WAIT; return inner(); function inner() { return ACT }'],
  atOnce: [true, 'WAIT; return (() => ACT)()'],
  chained: [true, 'return shared.then(() => ACT, () => ACT)'],
  chainedByName: [true, 'const inner = () => ACT; return shared.then(inner, inner)'],
  method: [true, 'const object = { run() { return ACT } }; WAIT; return object.run()'],
  returned: [true, 'const { run } = makeRunner(act, key); WAIT; return run()'],
  mapped: [true, 'WAIT; return [0].map(() => ACT)[0]'],
  parameter: [true, 'const object = { run: (seen = ACT) => seen }; WAIT; return object.run()'],
  field: [true, 'class Runner { seen = ACT }; WAIT; return new Runner().seen'],
  generator: [true, 'const steps = (function* () { yield ACT })(); WAIT; return steps.next().value'],
  microtask: [true, 'WAIT; return new Promise(resolve => queueMicrotask(() => resolve(ACT)))'],
  timer: [true, 'WAIT; return new Promise(resolve => setTimeout(() => resolve(ACT)))'],
  thenable: [true, 'WAIT; return { then: resolve => resolve(ACT) }'],
  runWithContext: [true, 'const nuxtApp = useNuxtApp(); WAIT; return nuxtApp.runWithContext(() => ACT)'],
  store: [true, 'const store = effectScope(true).run(() => ({ run: () => ACT })); WAIT; return store.run()'],
  listener: [true, 'const seen = new Promise((resolve) => { meeting.callbacks.push(() => resolve(ACT)) }); WAIT; return seen'],
  namedListener: [true, 'const inner = () => ACT; const seen = new Promise(resolve => meeting.callbacks.push(() => resolve(inner()))); WAIT; return seen'],
  listenerWithApp: [true, 'const nuxtApp = useNuxtApp(); const seen = new Promise(resolve => meeting.callbacks.push(() => resolve(nuxtApp.runWithContext(() => ACT)))); WAIT; return seen'],
  helper: [false, 'WAIT; return helper(act, key)'],
  staticMethod: [false, 'WAIT; return Helper.run(act, key)'],
  helperParameter: [false, 'WAIT; return byDefault(act, key)'],
  memoised: [false, 'WAIT; return meeting.memo.run(act, key)'],
  cached: [false, 'WAIT; return meeting.memo.cache.get("run")(act, key)'],
}

/** A composables file. It is generated because the transform must see each composable where it is used. */
export const WAYS_FILE = `
const makeRunner = (act, key) => ({ run: () => ACT })
const helper = (act, key) => ACT
const byDefault = (act, key, seen = ACT) => seen
class Helper { static run(act, key) { return ACT } }

export function fillMemo(memo) {
  memo.run ??= (act, key) => ACT
  memo.cache = new Map()
  memo.cache.set('run', (act, key) => ACT)
}

export const WAYS = {
${Object.entries(WAYS).map(([way, [, body]]) => `  async ${way}(shared, act, key, meeting) { ${body} },`).join('\n')}
}
`
  .replaceAll('WAIT', 'try { await shared } catch {}')
  .replaceAll('ACT', '(act === "read" ? usePageState("secret", "none").value : act === "provide" ? providePageState(key, key) : void renderPageDependencies())')
