// A layout and a page are each [script, template]. `NAME` is unique to the pair. A fix is a list of replacements in both.

const RESULT = '<p data-test="result">right</p>'
const SHOWN = '<p data-test="result">{{ title }}</p>'
const WRAPPED = `<NuxtPageDependency>${SHOWN}</NuxtPageDependency>`
const CALL = 'await renderPageDependencies()'
const PROVIDE = 'providePageState("title", "right")'
const OUTLET = '<NuxtPageOutlet name="NAME" />'
const TELEPORT = `<NuxtPageTeleport to="NAME">${RESULT}</NuxtPageTeleport>`

const reading = template => ['const title = usePageState("title")', template]
const READING = reading(`${WRAPPED}<slot />`)
const PROVIDING = [`${PROVIDE}\n${CALL}`, '']
const withOutlet = outlet => ['', `${outlet}<slot />`]
const SENDING = ['', TELEPORT]

/** A layout whose `<Signal>` resolves what the page can inject as `signal`. */
const signalling = template => [
  'const title = usePageState("title")\nlet send\nprovide("signal", new Promise(resolve => send = resolve))\nconst Signal = () => void send()',
  template,
]
const listening = listener => [`${READING[0]}\nuseNuxtApp().hooks.hookOnce("nuxt-page-dependencies:rendered", ${listener})`, READING[1]]

// `<Shell>` stands for a UI library's component around the page. The page fetches what it gives.
const SHELL = '<Shell :theme="title"><slot /></Shell>'
const FROM_MIDDLEWARE = [
  ['usePageState("title")', 'useState("NAME")'],
  [PROVIDE, ''],
  ['// meta', 'async middleware() { const state = useState("NAME"); state.value = await Promise.resolve("right") },'],
]
const AROUND_PAGE = /element of your own, inside or around any component.*fetch in a middleware, and share it with useState/
const CLASSED = '<Shell :data-test="title">right<slot /></Shell>'
const OWN_ELEMENT = '<NuxtPageAttrs><div :data-test="title">right<slot /></div></NuxtPageAttrs>'
const FRAME = '<NuxtPageOutlet v-slot="{ Content }" name="NAME" custom><component :is="Content" /><slot /></NuxtPageOutlet>'
const IN_FRAME = 'custom v-slot="{ Content }"><Shell><component :is="Content" /></Shell></NuxtPageOutlet>'

const SLOWLY = 'new Promise(resolve => setTimeout(resolve, 1, { title: "right" }))'
export const LAZY_FETCH = `const { data } = useLazyAsyncData(() => ${SLOWLY})`
// As a query library does, it loads in a hook on the server, and by itself in the browser.
const QUERY = `const data = useState("NAME")\nonServerPrefetch(async () => data.value = await ${SLOWLY})\nif (import.meta.client) data.value = { title: "right" }`

export const CASES = [
  {
    code: 'NPD_UNWRAPPED_READER',
    says: /<wrong0> \(layouts\/wrong0\.vue\) rendered the page state "title" before .* Wrap it/,
    layout: reading(`${SHOWN}<slot />`),
    page: PROVIDING,
    fixes: { 'wrap it': [[SHOWN, WRAPPED]] },
  },
  {
    code: 'NPD_UNWRAPPED_READER',
    says: /^(?!.*"width").*rendered the page state "title"/s,
    layout: [`${READING[0]}\nconst width = usePageState("width")`, `<NuxtPageAttrs><main :class="width">${SHOWN}<slot /></main></NuxtPageAttrs>`],
    page: [`providePageState("width", "wide")\n${PROVIDING[0]}`, ''],
    fixes: { 'wrap the child of a <NuxtPageAttrs>': [[SHOWN, WRAPPED]] },
  },
  {
    code: 'NPD_PROVIDED_AFTER_CALL',
    says: /before <Provider> .* remove the call, or move it there/,
    layout: READING,
    page: [CALL, '<Provider />'],
    fixes: {
      'provide before the call': [[CALL, PROVIDING[0]], ['<Provider />', '']],
      'move the call': [[CALL, ''], ['<Provider />', '<Provider calls />']],
      'remove the call': [[CALL, '']],
    },
  },
  {
    code: 'NPD_LATE_PROVIDER',
    says: /The provider is in a <NuxtPageOutlet>/,
    layout: reading(`${WRAPPED}<NuxtPageOutlet name="NAME"><Provider /></NuxtPageOutlet><slot />`),
    page: [CALL, ''],
    fixes: {
      'provide from outside': [['<Provider /></NuxtPageOutlet>', '</NuxtPageOutlet><Provider />']],
      'make it the fallback': [['<Provider />', ''], ['("title")', '("title", "right")']],
    },
  },
  {
    code: 'NPD_LAZY_PROVIDER',
    says: /<Provider> .* is lazily hydrated/,
    layout: READING,
    page: ['// script', '<LazyProvider hydrate-on-idle />'],
    fixes: {
      'provide from the page': [['// script', PROVIDE], ['<LazyProvider hydrate-on-idle />', '']],
      'remove the attribute': [[' hydrate-on-idle', '']],
    },
  },
  {
    code: 'NPD_PAGE_IN_WRAPPER',
    says: /in layouts\/wrong5\.vue contains the page\. That is a circle.*use <NuxtPageAttrs>/,
    layout: ['const title = useState("NAME")', `<NuxtPageDependency><main :class="title">${SHOWN}<slot /></main></NuxtPageDependency>`],
    page: [`useState("NAME").value = "right"\n${CALL}`, ''],
    fixes: {
      'move the page out': [['<slot /></main></NuxtPageDependency>', '</main></NuxtPageDependency><slot />']],
      'use <NuxtPageAttrs>': [[/NuxtPageDependency/g, 'NuxtPageAttrs'], [SHOWN, WRAPPED]],
    },
  },
  {
    code: 'NPD_WRAPPER_ATTRIBUTES',
    says: /<NuxtPageDependency> in layouts\/wrong6\.vue has no element, so it drops "data-test", "onMouseenter".*put the wrapper inside that child/,
    layout: reading('<Tooltip><NuxtPageDependency><p>{{ title }}</p></NuxtPageDependency></Tooltip><slot />'),
    page: PROVIDING,
    fixes: { 'put the wrapper inside the child': [['<NuxtPageDependency><p>', '<p><NuxtPageDependency>'], ['</p></NuxtPageDependency>', '</NuxtPageDependency></p>']] },
  },
  {
    code: 'NPD_BAD_HYDRATE',
    says: /got hydrate="never"/,
    layout: reading(`<NuxtPageDependency hydrate="never">${SHOWN}</NuxtPageDependency><slot />`),
    page: PROVIDING,
    fixes: { 'set it to "after-page"': [['never', 'after-page']] },
  },
  {
    code: 'NPD_ATTRS_WITHOUT_ELEMENT',
    says: /<NuxtPageAttrs> in layouts\/wrong8\.vue holds a component, text or several nodes/,
    layout: ['const title = useState("NAME")', '<NuxtPageAttrs><hr><p :data-test="title">right</p></NuxtPageAttrs><slot />'],
    page: [`useState("NAME").value = "result"\n${CALL}`, ''],
    fixes: { 'give it one element': [['<hr>', '']] },
  },
  {
    code: 'NPD_ATTRS_ELEMENT_CHANGED',
    says: /changes the tag or the v-if/,
    layout: reading(`<NuxtPageAttrs><aside v-if="!title">${RESULT}</aside></NuxtPageAttrs><slot />`),
    page: PROVIDING,
    fixes: { 'use v-show': [['v-if', 'v-show']] },
  },
  {
    code: 'NPD_NO_OWNER',
    says: /found no component to own it/,
    layout: READING,
    page: ['import { provideTitle } from "../lib/title"\nasync function load() { await nextTick(); provideTitle() }\nawait load()', ''],
    fixes: { 'call it before the await': [['await nextTick(); provideTitle()', 'provideTitle(); await nextTick()']] },
  },
  ...[
    ['runWithContext', 'const nuxtApp = useNuxtApp()', 'await nuxtApp.runWithContext(() => provideTitle())'],
    ['a watcher', 'const count = ref(0)\nconst follow = () => watch(count, () => provideTitle(), { flush: "sync" })', 'follow(); count.value++'],
  ].map(([way, before, late]) => ({
    code: 'NPD_NO_OWNER',
    says: new RegExp(way),
    layout: READING,
    page: [`import { provideTitle } from "../lib/title"\nconst title = ref()\n${before}\nasync function load() { await nextTick(); ${late} }\nawait load()`, ''],
    fixes: { 'call it once, with a getter': [[`await nextTick(); ${late}`, 'provideTitle(() => title.value); await nextTick(); title.value = "right"']] },
  })),
  {
    code: 'NPD_TIMEOUT',
    says: /awaits something that only wrapped content provides/,
    layout: signalling(`<NuxtPageDependency><Signal />${SHOWN}</NuxtPageDependency><slot />`),
    page: [`${PROVIDE}\nawait inject("signal")\n${CALL}`, ''],
    fixes: { 'call before that await': [['await inject', `${CALL}\nawait inject`]] },
  },
  {
    code: 'NPD_TIMEOUT',
    says: /before an `?onServerPrefetch`? hook/,
    layout: signalling(`<NuxtPageDependency><Signal />${SHOWN}</NuxtPageDependency><slot />`),
    page: [`${PROVIDE}\nconst signal = inject("signal")\nonServerPrefetch(() => signal)\n${CALL}`, ''],
    fixes: { 'call before that hook': [['onServerPrefetch', `${CALL}\nonServerPrefetch`]] },
  },
  {
    code: 'NPD_OUTLET_TIMEOUT',
    says: /awaits something that only a fallback provides/,
    layout: signalling('<NuxtPageOutlet name="NAME"><Signal /></NuxtPageOutlet><slot />'),
    page: ['await inject("signal")', TELEPORT],
    fixes: { 'move that out of the fallback': [['<Signal /></NuxtPageOutlet>', '</NuxtPageOutlet><Signal />']] },
  },
  {
    code: 'NPD_LISTENER_TIMEOUT',
    says: /has not finished/,
    layout: listening('() => new Promise(() => {})'),
    page: PROVIDING,
    fixes: { 'make it end': [['() => {})', 'resolve => resolve())']] },
  },
  {
    code: 'NPD_LISTENER_THREW',
    says: /A listener .* threw/,
    layout: listening('() => Promise.reject(new Error("failed"))'),
    page: PROVIDING,
    fixes: { 'catch the error': [['"failed"))', '$&.catch(() => {})']] },
  },
  {
    code: 'NPD_OUTLET_WITHOUT_NAME',
    says: /<NuxtPageOutlet> in pages\/wrong\d+\.vue has no name/,
    layout: withOutlet(''),
    page: ['', '<NuxtPageOutlet />'],
    fixes: { 'add one, and fill it': [['<NuxtPageOutlet />', `${OUTLET}${TELEPORT}`]] },
  },
  {
    code: 'NPD_TELEPORT_WITHOUT_TO',
    says: /has no "to"/,
    layout: withOutlet(OUTLET),
    page: ['', TELEPORT.replace(' to="NAME"', '')],
    fixes: { 'name an outlet': [['<NuxtPageTeleport>', '<NuxtPageTeleport to="NAME">']] },
  },
  {
    code: 'NPD_UNKNOWN_OUTLET',
    says: /fills "actons", but no outlet has that name\. Did you mean "actions"\?/,
    layout: withOutlet('<NuxtPageOutlet name="actions" />'),
    page: ['', TELEPORT.replace('NAME', 'actons')],
    fixes: { 'take the suggestion': [['actons', 'actions']] },
  },
  {
    code: 'NPD_TWIN_OUTLETS',
    says: /shares the name/,
    layout: ['const isWide = true', '<NuxtPageOutlet class="wide" name="NAME" /><NuxtPageOutlet class="narrow" name="NAME" /><slot />'],
    page: SENDING,
    fixes: {
      'rename one': [['class="narrow" name="', '$&other-']],
      'choose with v-if': [['class="wide"', 'v-if="isWide"'], ['class="narrow"', 'v-else']],
    },
  },
  {
    code: 'NPD_OUTLET_IN_OWN_CONTENT',
    says: /is inside its own content/,
    layout: withOutlet(''),
    page: ['', `<NuxtPageTeleport to="NAME">${RESULT}${OUTLET}</NuxtPageTeleport>`],
    fixes: { 'move it out': [[`${OUTLET}</NuxtPageTeleport>`, `</NuxtPageTeleport>${OUTLET}`]] },
  },
  {
    code: 'NPD_TELEPORT_IN_OWN_OUTLET',
    says: /is inside the fallback of/,
    layout: withOutlet(`<NuxtPageOutlet name="NAME">${TELEPORT}</NuxtPageOutlet>`),
    page: ['', ''],
    fixes: { 'move it out': [[`${TELEPORT}</NuxtPageOutlet>`, `</NuxtPageOutlet>${TELEPORT}`]] },
  },
  {
    code: 'NPD_BAD_TAG',
    says: /got as="a b", and renders a <div>/,
    layout: withOutlet('<NuxtPageOutlet name="NAME" as="a b" />'),
    page: SENDING,
    fixes: { 'set it to a tag name': [['a b', 'header']] },
  },
  {
    code: 'NPD_TAG_WITHOUT_MARKUP',
    says: /got as="hr", an element that cannot hold markup/,
    layout: withOutlet('<NuxtPageOutlet name="NAME" as="hr" />'),
    page: SENDING,
    fixes: { 'choose another': [['"hr"', '"header"']] },
  },
  {
    code: 'NPD_NO_ELEMENT',
    says: /because of as="template", so it ignores "class"/,
    layout: withOutlet('<NuxtPageOutlet name="NAME" as="template" class="bar" />'),
    page: SENDING,
    fixes: { 'remove as="template"': [[' as="template"', '']] },
  },
  {
    code: 'NPD_BAD_ORDER',
    says: /got order="first", and takes 0 instead/,
    layout: withOutlet(OUTLET),
    page: ['', TELEPORT.replace('to=', 'order="first" to=')],
    fixes: { 'set it to a number': [['order="first"', ':order="1"']] },
  },
  {
    code: 'NPD_UNWRAPPED_READER',
    says: /If it is wrapped already.*wrap that component/,
    layout: reading('<Labelled><NuxtPageDependency>{{ title }}</NuxtPageDependency></Labelled><slot />'),
    page: PROVIDING,
    fixes: { 'wrap the component that reads its slot': [[/<Labelled>.*<\/Labelled>/, '<NuxtPageDependency><Labelled :title="title" /></NuxtPageDependency>']] },
  },
  ...[
    ['NPD_UNWRAPPED_READER', shell => shell],
    ['NPD_PAGE_IN_WRAPPER', shell => `<NuxtPageDependency>${shell}</NuxtPageDependency>`],
  ].flatMap(([code, around]) => [
    {
      code,
      says: AROUND_PAGE,
      layout: reading(around(SHELL)),
      page: PROVIDING,
      fixes: { 'take a prop from a middleware': [[around(SHELL), SHELL], ...FROM_MIDDLEWARE] },
    },
    {
      code,
      says: AROUND_PAGE,
      layout: reading(around(CLASSED)),
      page: [`providePageState("title", "result")\n${CALL}`, ''],
      fixes: {
        'put an element inside the component': [[around(CLASSED), `<Shell>${OWN_ELEMENT}</Shell>`]],
        'put an element around it': [[around(CLASSED), OWN_ELEMENT.replace('<slot />', '<Shell>$&</Shell>')]],
      },
    },
  ]),
  {
    code: 'NPD_ATTRS_WITHOUT_ELEMENT',
    says: AROUND_PAGE,
    layout: reading(`<NuxtPageAttrs>${SHELL}</NuxtPageAttrs>`),
    page: PROVIDING,
    fixes: { 'take a prop from a middleware': [[/<\/?NuxtPageAttrs>/g, ''], ...FROM_MIDDLEWARE] },
  },
  {
    code: 'NPD_PAGE_IN_WRAPPER',
    says: /<NuxtPageOutlet> in layouts\/wrong\d+\.vue contains the page\. That is a circle/,
    layout: ['', FRAME],
    page: SENDING,
    fixes: { 'move the page out of a frame': [['<slot /></NuxtPageOutlet>', '</NuxtPageOutlet><slot />']] },
  },
  ...['as="router-link"', 'as="Shell"', ':as="{ render: () => null }"'].map(as => ({
    code: 'NPD_COMPONENT_AS_TAG',
    says: /got a component, or the name of one.*Use custom/,
    layout: withOutlet(`<NuxtPageOutlet name="NAME" ${as} />`),
    page: SENDING,
    fixes: { 'use custom': [[`${as} />`, IN_FRAME]] },
  })),
  {
    code: 'NPD_UNWRAPPED_READER',
    says: /If it is wrapped already.*use computed\(\).*v-if.*reads its slot early/,
    layout: ['const given = usePageState("title", "")\nconst title = given.value.toLowerCase()', READING[1]],
    page: PROVIDING,
    fixes: { 'use a computed': [['given.value.toLowerCase()', 'computed(() => $&)']] },
  },
  {
    code: 'NPD_UNWRAPPED_READER',
    says: /If the wrapper has a v-if, move that inside the wrapper/,
    layout: reading(`<NuxtPageDependency v-if="title">${SHOWN}</NuxtPageDependency><slot />`),
    page: PROVIDING,
    fixes: { 'move the v-if inside': [[' v-if="title"><p', '><p v-if="title"']] },
  },
  {
    code: 'NPD_WRAPPER_ATTRIBUTES',
    says: /as a prop.*inheritAttrs: false`?, and put v-bind="\$attrs" on the child/,
    layout: reading('<Tooltip><NuxtPageDependency><Caption :text="title" /></NuxtPageDependency></Tooltip><slot />'),
    page: PROVIDING,
    fixes: { 'use a component of your own': [[/<NuxtPageDependency>.*<\/NuxtPageDependency>/, '<PageCaption />']] },
  },
  ...[LAZY_FETCH, QUERY].map(load => ({
    code: 'NPD_PROVIDED_BEFORE_LOAD',
    says: /\(pages\/wrong\d+\.vue\) provides a plain undefined for the page state "title" while it is still loading.*Give it a getter/,
    layout: READING,
    page: [`${load}\nprovidePageState("title", data.value?.title)\n${CALL}`, ''],
    fixes: { 'give it a getter': [['"title", data', '"title", () => data']] },
  })),
  {
    code: 'NPD_PROVIDED_BEFORE_LOAD',
    says: /rightly undefined.* nothing is wrong, and a getter ends this warning/,
    layout: READING,
    page: [`${LAZY_FETCH}\nconst post = {}\nprovidePageState("subtitle", post.subtitle)\n${PROVIDING[0]}`, ''],
    fixes: { 'give a getter for a field that is rightly undefined': [['post.subtitle', '() => $&']] },
  },
  ...[
    ['() => items.length', `${WRAPPED}<slot />`.replace('title', 'title ? "right" : "none"')],
    ['items', `${WRAPPED}<slot />`.replace('title', 'title?.[0]')],
    ['() => ({ byName: new Map([["all", new Set(items)]]) })', `${WRAPPED}<slot />`.replace('title', '[...title?.byName.get("all") ?? []][0]')],
    ['() => items[0]', '<NuxtPageDependency><AsyncTitle /></NuxtPageDependency><slot />'],
    ['() => items[0] && "result"', '<NuxtPageAttrs><p :data-test="title">right</p></NuxtPageAttrs><slot />'],
  ].map(([source, template]) => ({
    code: 'NPD_CHANGED_AFTER_CALL',
    says: /The page state "title", which .*\(pages\/wrong\d+\.vue\) provides, changed after .* make no call/,
    layout: reading(template),
    page: [`const items = reactive([])\nprovidePageState("title", ${source})\n${CALL}`, '<Grid @loaded="items.push($event)" />'],
    fixes: { 'make no call': [[CALL, ''], ['// meta', 'checkComposableCalled: false']] },
  })),
  {
    code: 'NPD_CHANGED_AFTER_CALL',
    says: /do that before the call/,
    layout: READING,
    page: [`const title = ref("old")\nprovidePageState("title", title)\n${CALL}\ntitle.value = "right"`, ''],
    fixes: { 'change it before the call': [[CALL, ''], ['value = "right"', `$&\n${CALL}`]] },
  },
  {
    code: 'NPD_TIMEOUT',
    says: /A <NuxtPageDependency> is inside <Cacheable>.* put the cache inside the wrapper/,
    layout: reading(`<Cacheable>${WRAPPED}</Cacheable><slot />`),
    page: [PROVIDE, ''],
    fixes: { 'put the cache inside the wrapper': [[/<\/?Cacheable>/g, ''], [SHOWN, '<Cacheable>$&</Cacheable>']] },
  },
  {
    code: 'NPD_OUTLET_TIMEOUT',
    says: /A <NuxtPageOutlet> is inside <Cacheable>.* Move the <NuxtPageOutlet> out/,
    layout: withOutlet(`<Cacheable>${OUTLET}</Cacheable>`),
    page: SENDING,
    fixes: { 'put the cache inside the teleport': [[/<\/?Cacheable>/g, ''], [RESULT, '<Cacheable>$&</Cacheable>']] },
  },
]

const GROWING = 'const items = reactive([])'
const FILLING = '<Grid @loaded="items.push($event)" />'
const SAME_FETCH = `useAsyncData("same", () => ${SLOWLY})`

/** What a wrapper has read of these pages is right to the end, or cannot be compared. Each is a script and a template. */
export const STEADY_PAGES = {
  'a getter that makes an equal value each time': [`${GROWING}\nprovidePageState("title", () => [{ at: items.length * 0, run() {} }])`, FILLING],
  'data that a component fetches again': [`const { data, refresh } = await ${SAME_FETCH}\nprovidePageState("title", data)`, '<Grid :load="refresh" />'],
  'a value that changes, and changes back': [`${GROWING}\nprovidePageState("title", items)`, '<Grid @loaded="items.push(1), items.pop()" />'],
  'a key that only the head and the page read': [
    `${GROWING}\nprovidePageState("other", () => items.length)\nconst other = usePageState("other")\nuseHead({ title: other })`,
    `<i :hidden="other > 9" />${FILLING}`,
  ],
  'a circle, a BigInt and a symbol': ['const value = { big: 1n, symbol: Symbol() }\nvalue.self = value\nprovidePageState("title", value)', ''],
  'a field that throws': ['providePageState("title", { get field() { throw new Error("unread") } })', ''],
  'a value with no end': ['const grow = () => ({ get next() { return grow() } })\nprovidePageState("title", grow)', ''],
  'a getter that throws only at the end': [`${GROWING}\nprovidePageState("title", () => { if (import.meta.server && items.length) throw new Error("late") })`, FILLING],
  'a lazy component, a vnode and a client that counts': [
    `const [Icon, vnode, client] = [defineAsyncComponent(async () => () => null), h(() => null), new (class { calls = 0 })()]
    providePageState("title", { Icon, vnode, client })`,
    '<Icon /><component :is="vnode" /><Grid @loaded="client.calls++" />',
  ],
}

/** Pages that provide nothing, and must get no warning for it. */
export const SILENT_PAGES = {
  'a ref, beside a lazy fetch and a query': `${LAZY_FETCH}\n{ ${QUERY} }\nprovidePageState("other", ref())`,
  'a value after an awaited fetch': 'await useAsyncData(() => new Promise(resolve => setTimeout(resolve, 1, {})))\nprovidePageState("other", undefined)',
  'a value after two awaited fetches of one key': 'const load = async () => 1\nawait useAsyncData("twice", load)\nawait useAsyncData("twice", load)\nprovidePageState("other", undefined)',
  'a value after a fetch that was cached': 'await useAsyncData("cached", async () => 1, { getCachedData: () => 1 })\nprovidePageState("other", undefined)',
  'a value before the load begins': `providePageState("other", undefined)\n${QUERY}`,
}
