const ALL = { acts: ['read', 'provide', 'call'] }
// Only a storage tells that such a callback runs in the request that made it.
const STORED = { ...ALL, needsStorage: true }
const NONE = { acts: [] }

// Each way into a composable after a shared promise. ACT reads, provides or calls, and WAIT awaits the promise.
// The first item names the acts that must work. Any other may be refused, as it has no context to go by.
export const WAYS = {
  direct: [ALL, 'WAIT; return ACT'],
  inner: [ALL, 'const inner = () => ACT; WAIT; return inner()'],
  hoisted: [ALL, 'WAIT; return inner(); function inner() { return ACT }'],
  atOnce: [ALL, 'WAIT; return (() => ACT)()'],
  chained: [ALL, 'return shared.then(() => ACT, () => ACT)'],
  chainedByName: [ALL, 'const inner = () => ACT; return shared.then(inner, inner)'],
  method: [STORED, 'const object = { run() { return ACT } }; WAIT; return object.run()'],
  returned: [STORED, 'const { run } = makeRunner(act, key); WAIT; return run()'],
  mapped: [STORED, 'WAIT; return [0].map(() => ACT)[0]'],
  parameter: [STORED, 'const object = { run: (seen = ACT) => seen }; WAIT; return object.run()'],
  field: [STORED, 'class Runner { seen = ACT }; WAIT; return new Runner().seen'],
  generator: [STORED, 'const steps = (function* () { yield ACT })(); WAIT; return steps.next().value'],
  microtask: [STORED, 'WAIT; return new Promise(resolve => queueMicrotask(() => resolve((async () => ACT)())))'],
  timer: [STORED, 'WAIT; return new Promise(resolve => setTimeout(() => resolve((async () => ACT)())))'],
  thenable: [STORED, 'WAIT; return { then: resolve => resolve(ACT) }'],
  runWithContext: [ALL, 'const nuxtApp = useNuxtApp(); WAIT; return nuxtApp.runWithContext(() => ACT)'],
  handler: [ALL, 'const { data, error } = await useAsyncData(key, async () => { WAIT; return [ACT] }); if (error.value) throw error.value; return data.value[0]'],
  lateHandler: [STORED, 'const { data, error, execute } = useAsyncData(key, async () => [ACT], { immediate: false }); WAIT; await execute(); if (error.value) throw error.value; return data.value[0]'],
  store: [STORED, 'const store = effectScope(true).run(() => ({ run: () => ACT })); WAIT; return store.run()'],
  listener: [NONE, 'const seen = new Promise((resolve) => { meeting.callbacks.push(() => resolve((async () => ACT)())) }); WAIT; return seen'],
  namedListener: [NONE, 'const inner = async () => ACT; const seen = new Promise(resolve => meeting.callbacks.push(() => resolve(inner()))); WAIT; return seen'],
  listenerWithApp: [{ acts: ['read', 'call'] }, 'const nuxtApp = useNuxtApp(); const seen = new Promise(resolve => meeting.callbacks.push(() => resolve((async () => nuxtApp.runWithContext(() => ACT))()))); WAIT; return seen'],
  helper: [NONE, 'WAIT; return helper(act, key)'],
  staticMethod: [NONE, 'WAIT; return Helper.run(act, key)'],
  helperParameter: [NONE, 'WAIT; return byDefault(act, key)'],
  memoised: [NONE, 'WAIT; return meeting.memo.run(act, key)'],
  cached: [NONE, 'WAIT; return meeting.memo.cache.get("run")(act, key)'],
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
