// Pages with an `onServerPrefetch` hook. Each has the fixture's `useQuery`, which provides the title, and a `crumb`.
const CALL = 'await renderPageDependencies()'
const CHANGE = 'crumb.value = "later"'
const LATER = { crumb: ['later'] }

/** By situation: the setup, what the wrapper shows that is not `title: loaded` and `crumb: default`, and what it shows later. */
export const PREFETCH_PAGES = {
  'a hook, the call, and a change of state': [`useQuery(); ${CALL}; ${CHANGE}`, {}, LATER],
  'a composable that has paused': [`await (async () => { useQuery(); await sleep(1); ${CALL}; ${CHANGE} })()`, {}, LATER],
  'a call in .then()': [`useQuery(); await sleep(1).then(() => renderPageDependencies()); ${CHANGE}`, {}, LATER],
  'a call that is handed to .then()': ['useQuery(); await sleep(1).then(renderPageDependencies)'],
  'a hook between two fetches': [`await useEcho('a'); useQuery(); await useEcho('b'); ${CALL}; useSeoMeta({ title: 'Page' })`],
  'a call that is not awaited': ['useQuery(); renderPageDependencies()'],
  'two calls': [`useQuery(); renderPageDependencies(); ${CALL}`],
  'a read of what the slot wrote': [`useQuery(); ${CALL}; crumb.value = useNuxtApp().$log.join()`, {}, { crumb: ['hook,wrapper'] }],
  'a hook that reads a lazy fetch': [`const { data } = useProduct(); useQuery(() => data.value); ${CALL}`, { title: ['lazy'] }],
  'a hook that watches another': [`const first = ref(); useQuery(() => untilSet(first)); onServerPrefetch(() => sleep(1).then(() => first.value = 'loaded')); ${CALL}`],
  'a hook that provides': [`useQuery(() => { providePageState('other', 1); return 'loaded' }); ${CALL}`],
  'a hook that makes the call too': [`useQuery(async () => { await sleep(1); ${CALL} }); ${CALL}`, { title: ['none'] }],
  'a hook that makes the call at once': [`useQuery(() => renderPageDependencies()); ${CALL}`, { title: ['none'] }],
  'a hook that alone makes the call': ['useQuery(() => renderPageDependencies())', { title: ['none'] }],
  'a hook that runs a function which calls': [`async function load() { await sleep(1); ${CALL} }; useQuery(load); await load()`, { title: ['none'] }],
  'a hook that awaits a function which calls': [`const loading = (async () => { await sleep(1); ${CALL} })(); useQuery(() => loading); await loading`, { title: ['none'] }],
  'a hook that awaits a chain which calls': ['const loading = sleep(1).then(() => renderPageDependencies()); useQuery(() => loading); await loading', { title: ['none'] }],
  'a hook above a function that it awaits': [`useQuery(() => loading); const loading = (async () => { await sleep(1); ${CALL} })()`, { title: ['none'] }],
  'a hook that shares the promise of the function which calls': [
    `let loading; const load = () => loading ??= (async () => { await sleep(1); ${CALL}; return 'loaded' })(); useQuery(load); await load()`,
  ],
  'a hook that starts a fetch': [
    `const { data, execute } = await useAsyncData('late', () => sleep(1).then(() => 'loaded'), { immediate: false }); useQuery(); providePageState('title', data); onServerPrefetch(() => execute()); ${CALL}; ${CHANGE}`,
    {},
    LATER,
  ],
  'a hook that returns a thenable': [`const data = useState('thenable'); useQuery(); providePageState('title', data); onServerPrefetch(() => ({ then: done => sleep(5).then(() => done(data.value = 'loaded')) })); ${CALL}`],
  'a getter that reads what a hook provides': [`const data = useQuery(); providePageState('name', data); providePageState('title', () => usePageState('name').value); ${CALL}`],
  'a hook below the call that needs what follows it': [`${CALL}; const late = undefined; useQuery(() => late)`, { title: ['none'] }],
}

const FAIL = 'sleep(1).then(() => Promise.reject(createError({ statusCode: 418 })))'
const CALL_UNLESS_SILENT = `if (!('no-call' in useRoute().query)) ${CALL}`

/** These fail the request. */
export const FAILING_PREFETCH_PAGES = {
  'throws': [`onServerPrefetch(() => { throw createError({ statusCode: 418 }) }); ${CALL_UNLESS_SILENT}`],
  'rejects': [`useQuery(() => ${FAIL}); ${CALL_UNLESS_SILENT}`],
  'rejects after one that never ends': [`onServerPrefetch(() => new Promise(() => {})); useQuery(() => ${FAIL}); ${CALL_UNLESS_SILENT}`],
  'rejects before one that waits for its data': [`const data = useQuery(() => ${FAIL}); onServerPrefetch(() => untilSet(data)); ${CALL_UNLESS_SILENT}`],
}

export const prefetchPathOf = name => `/gate/prefetches/${name.replace(/\W+/g, '-')}`

export const PREFETCH_FILES = Object.fromEntries(Object.entries({ ...PREFETCH_PAGES, ...FAILING_PREFETCH_PAGES }).map(([name, [setup]]) => [
  `pages${prefetchPathOf(name)}.vue`,
  `<script setup>\nconst crumb = useCrumb()\ncrumb.value = 'default'\n${setup.replaceAll('; ', ';\n')}\nconst runs = useState('runs')\n</script><template><main data-test="runs">{{ runs }}</main></template>`,
]))
