/*
 * Every warning and error of the module. Each code has a section in docs/messages.md, and never changes its meaning.
 * The three groups are apart so that a bundle holds only the text that it can show.
 */
import { defineDiagnostics } from 'nostics'
import type { Diagnostic } from 'nostics'

const PREFIX = '[nuxt-page-dependencies]'

const OPT_OUT = 'definePageMeta({ checkComposableCalled: false })'

/** For what is around the page, and so cannot be wrapped. */
const AROUND_PAGE = 'For an attribute around the page, such as a class, use <NuxtPageAttrs> with an element of your own, '
  + 'inside or around any component there. A prop of such a component cannot wait: fetch in a middleware, and share it with useState.'

const NODE_COMPATIBILITY = 'This server has no AsyncLocalStorage, so a callback cannot tell its request. '
  + 'Turn on Node compatibility: on Cloudflare that is `nitro.cloudflare.nodeCompat`, and the flag `nodejs_compat`.'

const docsBase = (code: string): string => `docs/messages.md#${code.toLowerCase()}`

/** What a user wrote stays text, whatever it holds. */
function quote(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value)
  return typeof value === 'number' ? String(value) : `a value of type ${typeof value}`
}

function format({ why, fix, code, docs }: Diagnostic<unknown>): string {
  const gap = why.includes('\n') ? '\n\n' : ' '
  return [`${PREFIX} ${why}`, fix, `(${code}, see ${docs})`].join(gap)
}

function report(diagnostic: Diagnostic<unknown>): void {
  if (diagnostic.cause === undefined) console.warn(format(diagnostic))
  else console.error(format(diagnostic), diagnostic.cause)
}

/** Nuxt shows only the message of an error, so the fix goes in there too. */
export function toError(diagnostic: Diagnostic<unknown>): Error {
  return Object.assign(new Error(format(diagnostic)), { code: diagnostic.code })
}

/** All that the browser says in production. */
export function brief(code: `NPD_${string}`, detail = ''): string {
  return `${PREFIX} ${detail} (${code})`
}

export function warnBrieflyOfTimeout(code: `NPD_${string}`): void {
  console.warn(brief(code, `timeout ${location.pathname}`))
}

/** Thrown while Nuxt starts or builds. */
export const buildErrors = /* @__PURE__ */ defineDiagnostics({
  docsBase,
  codes: {
    NPD_BAD_OPTIONS: {
      why: (p: { faults: string[] }) => `In your Nuxt config:\n${p.faults.join('\n')}`,
      fix: 'Correct these, and start again.',
    },
    NPD_MISSING_CALL: {
      why: (p: { pages: string[], names: string[] }) => [
        `${p.pages.length === 1 ? '1 page does' : `${p.pages.length} pages do`} not call ${p.names.map(name => `${name}()`).join(' or ')}:`,
        '',
        // A file's name may hold control characters, which a terminal would obey.
        ...p.pages.map(page => `  ${/\p{Cc}/u.test(page) ? quote(page) : page}`),
      ].join('\n'),
      fix: (p: { names: string[] }) => [
        'Add this line to the setup of each, after it has set its state:',
        '',
        `  await ${p.names[0]}()`,
        '',
        'A page with nothing to provide makes the call too, first thing, so that the layout does not wait for it.',
        'A page should make no call if its components load or set what it provides, or any other state that the layout shows.',
        'They run after the call, so the layout would be served without their data. Exempt such a page:',
        '',
        `  ${OPT_OUT}`,
        '',
        'To exempt a whole folder or layout, see docs/recipes.md#an-app-with-many-pages.',
        'The check follows your own functions by itself. If a function of a package makes the call, name it in nuxt.config:',
        '',
        `  pageDependencies: { checkComposableCalled: [${[...p.names, 'packageLoader'].map(name => `'${name}'`).join(', ')}] }`,
      ].join('\n'),
    },
  },
})

interface Call {
  composable: string
  key: string
  /** The server has no `AsyncLocalStorage`. */
  lacksStorage?: boolean
}

/** Thrown on the server, and in the browser in development. */
export const errors = /* @__PURE__ */ defineDiagnostics({
  docsBase,
  codes: {
    NPD_NO_OWNER: {
      why: (p: Call) => `${p.composable}(${quote(p.key)}) found no component to own it.`,
      fix: (p: Call) => [
        p.lacksStorage ? NODE_COMPATIBILITY : [],
        'Call it in a component\'s setup, or in a helper that setup calls.',
        'A helper has no component if it is entered after an `await` in a plain function, also through `runWithContext`,',
        'or by a watcher or a listener. Call the helper once, before the `await`, and give it a getter or a ref that you set later.',
      ].flat().join(' '),
    },
  },
})

export interface Wait {
  timeout: number
  path: string
  /** One of our components, inside one that awaits its own slot. */
  hidden?: { waiter: string, around: string }
}

const describeWait = (tag: string, p: Wait): string => `${tag} waited ${p.timeout} ms on ${quote(p.path)} and renders now.`

function describeCause({ hidden }: Wait, provider: string): string {
  if (!hidden) return `The page probably awaits something that only ${provider} provides.`
  return `A ${hidden.waiter} is inside ${hidden.around}, which awaits its own slot, as a cache does. So each waits for the other.`
}

function adviseOnHidden({ hidden }: Wait): string | undefined {
  return hidden && `Move the ${hidden.waiter} out of that component. To cache what it shows, put the cache inside the wrapper, `
    + 'or inside the <NuxtPageTeleport> that fills the outlet.'
}

/** Logged on the server, and in the browser in development. */
export const problems = /* @__PURE__ */ defineDiagnostics({
  docsBase,
  reporters: [report],
  codes: {
    NPD_TIMEOUT: {
      why: (p: Wait) => `${describeWait('<NuxtPageDependency>', p)} ${describeCause(p, 'wrapped content')}`,
      fix: (p: Wait) => adviseOnHidden(p)
        ?? 'Call `await renderPageDependencies()` before that await, and before an `onServerPrefetch` hook that waits for what follows. '
        + 'If the page is just slow, raise `pageDependencies.timeout`.',
    },
    NPD_LISTENER_TIMEOUT: {
      why: (p: Wait) => `${describeWait('<NuxtPageDependency>', p)} A listener of "nuxt-page-dependencies:rendered" has not finished.`,
      fix: 'Make it end sooner.',
    },
    NPD_OUTLET_TIMEOUT: {
      why: (p: Wait) => `${describeWait('<NuxtPageOutlet>', p)} ${describeCause(p, 'a fallback')}`,
      fix: (p: Wait) => adviseOnHidden(p) ?? 'Move that out of the fallback, or raise `pageDependencies.timeout` if the page is just slow.',
    },
    NPD_LISTENER_THREW: {
      why: 'A listener of "nuxt-page-dependencies:rendered" threw. The other listeners and the wrappers went on.',
      fix: 'Catch the error in the listener.',
    },
    NPD_FETCHES_UNKNOWN: {
      why: 'The module cannot see the running fetches of this version of Nuxt, so renderPageDependencies() may not wait for one.',
      fix: 'Update the module. Until then, await each fetch, and then make the call from setup.',
    },
  },
})

/** One of our components, with the file that holds its tag. */
interface Tag {
  tag: string
}

interface Named extends Tag {
  name: unknown
}

interface Missed {
  key: string
  reader: string
  provider: string
}

function describeMissed({ key, reader, provider }: Missed): string {
  return `${reader} rendered the page state ${quote(key)} before ${provider} provided it, so the server's HTML lacks the value.`
}

/** Logged in development only. */
export const mistakes = /* @__PURE__ */ defineDiagnostics({
  docsBase,
  reporters: [report],
  codes: {
    NPD_BAD_HYDRATE: {
      why: (p: Tag & { value: unknown }) => `${p.tag} got hydrate=${quote(p.value)}.`,
      fix: 'Set it to "after-page" or "immediate".',
    },
    NPD_PAGE_IN_WRAPPER: {
      why: (p: Tag) => `${p.tag} contains the page. That is a circle: it waits for a page that cannot start `
        + 'until it renders, so it renders without the page\'s state and content.',
      fix: `Move <slot /> or <NuxtPage /> out of it. ${AROUND_PAGE}`,
    },
    NPD_WRAPPER_ATTRIBUTES: {
      why: (p: Tag & { ignored: string[] }) => `${p.tag} has no element, so it drops ${p.ignored.map(quote).join(', ')}.`,
      fix: 'Move that to an element inside it. If a component around it hands that down to its child, as a tooltip or <UPage> does, '
        + 'put the wrapper inside that child. If the child needs the page\'s state as a prop, move the wrapper and the child into '
        + 'a component of your own that has `inheritAttrs: false`, and put v-bind="$attrs" on the child.',
    },
    NPD_ATTRS_WITHOUT_ELEMENT: {
      why: (p: Tag) => `${p.tag} holds a component, text or several nodes, so it renders them at once, as a plain slot does.`,
      fix: `Give it one element, such as <main>, with the attributes on it. ${AROUND_PAGE}`,
    },
    NPD_ATTRS_ELEMENT_CHANGED: {
      why: (p: Tag) => `The page changes the tag or the v-if of the element in ${p.tag}. The element was there first, and stays.`,
      fix: 'Let the page choose only its attributes. To hide it, use v-show.',
    },
    NPD_UNWRAPPED_READER: {
      why: describeMissed,
      fix: 'Wrap it, or the part of it that shows the value, in <NuxtPageDependency>, unless that holds the page. '
        + 'If it is wrapped already, something reads the value before the wrapper renders. '
        + 'If setup makes another value from it, use computed(). If the wrapper has a v-if, move that inside the wrapper. '
        + 'If a component around the wrapper reads its slot early, as <UHeader> does with its title, '
        + `wrap that component, and give it the value as a prop. ${AROUND_PAGE}`,
    },
    NPD_PROVIDED_AFTER_CALL: {
      why: describeMissed,
      fix: 'Call providePageState() before `await renderPageDependencies()`. The components in a page run after its call: '
        + 'if one of them provides, remove the call, or move it there.',
    },
    NPD_CHANGED_AFTER_CALL: {
      why: (p: { key: string, provider: string }) => `The page state ${quote(p.key)}, which ${p.provider} provides, changed after `
        + '`await renderPageDependencies()`. The layout had rendered it by then, so the server\'s HTML has the old value.',
      fix: 'If a component in the page loads or sets the value, make no call: remove it, and exempt the page with '
        + `${OPT_OUT}. If the page itself changes the value, do that before the call.`,
    },
    NPD_PROVIDED_BEFORE_LOAD: {
      why: (p: { key: string, provider: string }) => `${p.provider} provides a plain undefined for the page state ${quote(p.key)} `
        + 'while it is still loading. If the value comes from that load, it stays undefined when the data arrives.',
      fix: (p: { key: string }) => `Give it a getter, such as providePageState(${quote(p.key)}, () => data.value?.title). `
        + 'If the value is rightly undefined, as an optional field may be, nothing is wrong, and a getter ends this warning.',
    },
    NPD_LATE_PROVIDER: {
      why: (p: Missed & { waiter: string }) => `${describeMissed(p)} The provider is in a ${p.waiter}, so it runs after the page.`,
      fix: (p: { waiter: string }) => `Provide it from outside the ${p.waiter}, or give it to usePageState() as the fallback.`,
    },
    NPD_LAZY_PROVIDER: {
      why: (p: { key: string, provider: string }) => `${p.provider} provides the page state ${quote(p.key)}, but is lazily hydrated. `
        + 'It does not run when the layout hydrates, so the server\'s HTML leaves the value out.',
      fix: 'Provide it from the page, or remove the hydrate-* attribute.',
    },
    NPD_OUTLET_WITHOUT_NAME: {
      why: (p: Tag) => `${p.tag} has no name, so nothing can fill it.`,
      fix: 'Add one, such as name="toolbar".',
    },
    NPD_TELEPORT_WITHOUT_TO: {
      why: (p: Tag) => `${p.tag} has no "to", so its content shows nowhere.`,
      fix: 'Name an outlet, such as to="toolbar".',
    },
    NPD_UNKNOWN_OUTLET: {
      why: (p: Named) => `${p.tag} fills ${quote(p.name)}, but no outlet has that name.`,
      fix: (p: Named & { known: string[], closest?: string }) => [
        p.closest ? `Did you mean ${quote(p.closest)}?` : [],
        p.known.length ? `The outlets are ${p.known.map(quote).join(', ')}. Use one of those, or add` : 'There are no outlets. Add',
        `<NuxtPageOutlet name=${quote(p.name)} /> to the layout.`,
      ].flat().join(' '),
    },
    NPD_TWIN_OUTLETS: {
      why: (p: Named) => `${p.tag} shares the name ${quote(p.name)} with another outlet. Only the latest gets the content.`,
      fix: 'If a library renders this slot again while a menu is open, nothing is wrong: the content moves there, and comes back. '
        + 'Else rename or remove one. If one is for wide screens and one for narrow, '
        + 'choose between them with v-if rather than CSS, or give each a name and a <NuxtPageTeleport> of its own.',
    },
    NPD_OUTLET_IN_OWN_CONTENT: {
      why: (p: Named) => `${p.tag} is named ${quote(p.name)}, and is inside its own content, so it shows its fallback.`,
      fix: 'Move it out of the <NuxtPageTeleport>, or rename it.',
    },
    NPD_TELEPORT_IN_OWN_OUTLET: {
      why: (p: Named) => `${p.tag} is inside the fallback of ${quote(p.name)}, which it would remove by filling it. It is ignored.`,
      fix: 'Move it out of the <NuxtPageOutlet>.',
    },
    NPD_BAD_TAG: {
      why: (p: Tag & { as: unknown }) => `${p.tag} got as=${quote(p.as)}, and renders a <div>.`,
      fix: 'Set it to a tag name, such as "header", or to "template" for no element.',
    },
    NPD_COMPONENT_AS_TAG: {
      why: (p: Tag) => `${p.tag} got a component, or the name of one, in "as". That takes only the name of an element.`,
      fix: 'Use custom v-slot="{ Content }" in its place, and put <component :is="Content" /> in your component there.',
    },
    NPD_TAG_WITHOUT_MARKUP: {
      why: (p: Tag & { as: unknown }) => `${p.tag} got as=${quote(p.as)}, an element that cannot hold markup.`,
      fix: 'Choose another, such as "header".',
    },
    NPD_NO_ELEMENT: {
      why: (p: Tag & { mode: string, ignored: string[] }) =>
        `${p.tag} renders no element, because of ${p.mode}, so it ignores ${p.ignored.map(quote).join(', ')}.`,
      fix: (p: { mode: string }) => `Move that to an element of your own, or remove ${p.mode}.`,
    },
    NPD_BAD_ORDER: {
      why: (p: Tag & { order: unknown }) => `${p.tag} got order=${quote(p.order)}, and takes 0 instead.`,
      fix: 'Set it to a finite number, such as :order="1".',
    },
  },
})
