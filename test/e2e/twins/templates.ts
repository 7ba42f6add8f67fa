// Seeded template text. Each ingredient is a function of a unique name and, for a container, of the text inside it.
import { compileTemplate } from '@vue/compiler-sfc'
import fc from 'fast-check'
import { hasLazyHydration, hasMemoInServerVNodes } from '../helpers/stack'

const LEAVES = {
  text: () => 'text {{ state.n }} ',
  comment: () => '<!-- a note -->',
  static: () => '<i>static</i>',
  longStatic: () => '<i title="t">1</i>'.repeat(8),
  counter: () => '<b :class="{ odd: state.n % 2 }" :style="{ order: state.n }">{{ state.n }}</b>',
  role: name => `<b class="fixed" :class="state.role" :style="{ '--role': state.role, 'opacity': +(state.role === 'guest') }">role</b><Probe name="${name}" :class="{ [state.role]: true }" />`,
  hiddenRole: () => '<b v-show="state.b" :style="`display: flex; --role: ${state.role}`" /><component :is="`i`" v-marked :class="state.q" :style="{ order: state.role.length }" />',
  staticStyle: name => `<b style="border: 5px solid red; border-bottom: none" /><Probe name="${name}" style="border: 5px solid red; border-bottom: none; color: blue !important" />`,
  resetStyle: name => ['font: inherit; font-size: 9px', 'all: unset; color: red', 'background: var(--x); background-size: 2px']
    .map((style, index) => `<Probe name="${name}-${index}" style="${style}" /><b :style="\`${style}\`" />`).join(''),
  roleStyle: () => '<b :style="{ border: `${state.role.length}px solid red`, borderBottom: `none`, color: `blue !important` }" />',
  search: () => '<label><i v-if="!state.q">search</i><input v-model="state.q"><button v-if="state.q">clear</button></label>',
  fields: () => '<input v-if="state.a" name="first"><input v-model="state.q" name="second">',
  checkbox: () => '<input v-model="state.checked" type="checkbox">',
  select: () => '<select v-model="state.pick"><option>x</option><option>y</option></select>',
  textarea: () => '<textarea v-model="state.q" />',
  html: () => '<span v-html="`<em>${state.n}</em>`" /><span v-text="state.q" />',
  pre: () => '<code v-pre>{{ raw }}</code><b v-cloak>cloaked</b>',
  objects: () => '<button v-bind="{ title: state.q }" v-on="{ click: () => state.n++ }">add</button>',
  directive: () => '<b v-noted>noted</b>',
  literal: () => '<Sizes :options="[10, 50]" />',
  component: name => `<Probe name="${name}">Save</Probe>`,
  ref: name => `<b ref="${name}">ref</b><i v-for="item in state.items" ref="${name}s" :key="item">{{ item }}</i>`,
  id: () => '<Labelled />',
  styled: () => '<b class="styled">styled</b>',
  passedOn: name => `<slot label="${name}" />`,
  link: () => '<NuxtLink to="/parent/child" :class="$route.query.tab ?? \'a\'">child</NuxtLink>',
  off: () => '<i v-if="state.b">off at first</i>',
  throws: () => '<b>{{ throwOnce() }}</b>',
  childThrows: () => '<Fragile />',
}

/** The server renders what is inside these in the order of the template. */
const CONTAINERS = {
  element: (_, inside) => `<div :title="state.q">${inside}</div>`,
  if: (_, inside) => `<template v-if="state.a">${inside}</template>`,
  else: (_, inside) => `<div v-if="state.b">b</div><div v-else>${inside}</div>`,
  for: (_, inside) => `<div v-for="item in state.items" :key="item">{{ item }}${inside}</div>`,
  show: (_, inside) => `<div v-show="state.a">${inside}</div>`,
  once: (_, inside) => `<div v-once>${inside}</div>`,
  ...hasMemoInServerVNodes && { memo: (_, inside) => `<div v-memo="[state.a]">${inside}</div>` },
  component: (name, inside) => `<Probe name="${name}">${inside}</Probe>`,
  dynamic: (_, inside) => `<component :is="state.a ? 'section' : 'aside'">${inside}</component>`,
  roots: (name, inside) => `<Roots name="${name}">${inside}</Roots>`,
  scoped: (_, inside) => `<Scoped><template #default="{ count }"><b>{{ count }}</b>${inside}</template><template v-if="state.b" #foot>foot</template></Scoped>`,
  forward: (name, inside) => `<Forward name="${name}">${inside}</Forward>`,
  clientOnly: (_, inside) => `<ClientOnly><div>${inside}</div><template #fallback><i>soon</i></template></ClientOnly>`,
  transition: (_, inside) => `<Transition v-bind="fade"><div v-if="state.a">${inside}</div></Transition>`,
  group: (_, inside) => `<TransitionGroup tag="div" v-bind="fade"><div v-for="item in state.items" :key="item">${inside}</div></TransitionGroup>`,
  keepAlive: (name, inside) => `<KeepAlive><Probe v-if="state.a" name="${name}">${inside}</Probe><Roots v-else name="${name}-else" /></KeepAlive>`,
}

/** Vue matches dialogs by their order, which it does not keep inside these. So they hold none. */
const UNORDERED = {
  async: (name, inside) => `<Async name="${name}">${inside}</Async>`,
  suspense: (name, inside) => `<Suspense><Async name="${name}" data-suspended>${inside}</Async></Suspense>`,
  lazy: (name, inside) => `<LazyProbe name="${name}">${inside}</LazyProbe>`,
  ...hasLazyHydration && { sleeping: name => `<LazyProbe name="${name}" hydrate-on-interaction="mouseover">asleep</LazyProbe>` },
}
const DIALOG = { dialog: (_, inside) => `<Teleport to="#teleports"><div :data-dialog="place">${inside}</div></Teleport>` }

/** What depends on the order in which components run, or on being in the document. */
const EFFECTS = {
  reader: () => '<Reader />',
  inlineReader: () => '<output :data-reads="title">{{ title }}</output>',
  provider: name => `<Provider name="${name}" />`,
  head: name => `<Titled name="${name}" />`,
  counter: () => '<Counted />',
  fetcher: name => `<Fetcher name="${name}" />`,
  lazyFetcher: name => `<LazyFetcher name="${name}" />`,
  island: name => `<Island><Probe name="${name}" /></Island>`,
  button: name => `<Probe name="${name}" />`,
  ref: name => `<input ref="${name}">`,
  dialog: name => `<Teleport to="#teleports"><Probe name="${name}" /></Teleport>`,
  ownTarget: name => `<div id="${name}" data-target /><Teleport v-if="isMounted" to="#${name}" defer><Probe name="${name}" /></Teleport>`,
  ...hasLazyHydration && { due: name => `<LazyProbe name="${name}" :hydrate-after="60" />` },
}

const nodeOf = (ingredients, children) => fc.record({ write: fc.constantFrom(...Object.values(ingredients)), children })
const some = (node, maxLength) => fc.array(node, { minLength: 1, maxLength })
const none = fc.constant([])

function nodeAt(depth, mayHoldDialog) {
  if (!depth) return nodeOf(LEAVES, none)
  const orderless = some(nodeAt(depth - 1, false), 2)
  return fc.oneof(
    { weight: 6, arbitrary: nodeOf(LEAVES, none) },
    { weight: 6, arbitrary: nodeOf(CONTAINERS, some(nodeAt(depth - 1, mayHoldDialog), 2)) },
    { weight: 2, arbitrary: nodeOf(UNORDERED, orderless) },
    { weight: mayHoldDialog ? 1 : 0, arbitrary: nodeOf(DIALOG, orderless) },
  )
}

function toText(nodes, prefix, next = { id: 0 }) {
  return nodes.map(({ write, children }) => write(`${prefix}${next.id++}`, toText(children, prefix, next))).join('')
}

/** Vue's compiler throws on a few, such as a `v-once` alone in a `<template v-if>`. One would fail the whole build. */
function compiles(text) {
  try {
    for (const ssr of [false, true]) compileTemplate({ source: `<Plain>${text}</Plain>`, filename: 'a.vue', id: 'a', ssr, ssrCssVars: [] })
    return true
  }
  catch {
    return false
  }
}

/** A template that a plain slot can render too. */
export const template = fc.noBias(some(nodeAt(2, true), 5)).map(nodes => toText(nodes, 'c')).filter(compiles)

/** A template that has no twin. Its names start with `prefix`. */
export const templateWithEffects = prefix => fc.noBias(some(nodeOf(EFFECTS, none), 3)).map((nodes) => {
  // In any template the server reads text after the components before it have run, and the browser before.
  const isInline = ({ write }) => Number(write === EFFECTS.inlineReader)
  return toText(nodes.toSorted((a, b) => isInline(b) - isInline(a)), prefix)
})
