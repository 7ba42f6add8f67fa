// All but the timeout are for development only.
import { describeComponent, findAuthor } from '../internals/describe'
import { findAncestor } from '../internals/instance'
import type { Instance } from '../internals/instance'
import { pathOf } from '../internals/nuxt'
import { tagOf } from './markup'
import { outletOptions, teleportOptions } from './options'
import type { NuxtApp } from '#app/nuxt'
import { timeout } from '#build/page-dependencies.mjs'

const WITHOUT_MARKUP = /^(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr|iframe|noscript|script|style|template|textarea|title)$/i
const quote = (text: unknown): string => JSON.stringify(text)

function warn(instance: Instance, problem: string): void {
  const author = findAuthor(instance)
  console.warn(`[nuxt-page-dependencies] <${instance.type.name}>${author ? ` in ${describeComponent(author)}` : ''} ${problem}`)
}

export function checkOutlet(instance: Instance): void {
  const { name, as } = instance.props
  if (as !== undefined && tagOf(as) !== as) {
    warn(instance, `got as=${typeof as === 'string' ? quote(as) : `a value of type ${typeof as}`}, and renders a <div>. Set it to a tag name, such as "header".`)
  }
  else if (WITHOUT_MARKUP.test(tagOf(as))) warn(instance, `got as=${quote(as)}, an element that cannot hold markup. Choose another, such as "header".`)
  if (!name) warn(instance, 'has no name, so nothing can fill it. Add one, such as name="toolbar".')
  else if (findAncestor(instance, ({ type, props }) => type.name === teleportOptions.name && props.to === name)) {
    warn(instance, `is named ${quote(name)}, and is inside its own content, so it shows its fallback. Move it out of the <NuxtPageTeleport>, or rename it.`)
  }
}

export function checkTeleport(instance: Instance): void {
  const { to } = instance.props
  if (!to) warn(instance, 'has no "to", so its content shows nowhere. Name an outlet, such as to="toolbar".')
  else if (findAncestor(instance, ({ type, props }) => type.name === outletOptions.name && props.name === to)) {
    warn(instance, `is inside the fallback of ${quote(to)}, which it would remove by filling it. It is ignored. Move it out of the <NuxtPageOutlet>.`)
  }
}

export function warnOfTwins(outlet: Instance): void {
  if (outlet.props.name) warn(outlet, `shares the name ${quote(outlet.props.name)} with another outlet. Only the latest gets the content. Rename or remove one.`)
}

export function warnIfUnused(teleport: Instance, outletNames: Iterable<string>): void {
  const { to } = teleport.props
  const names: unknown[] = [...outletNames].filter(Boolean)
  if (!to || names.includes(to)) return
  const known = names.length ? `The outlets are ${names.map(quote).join(', ')}. Use one of those, or add` : 'There are no outlets. Add'
  warn(teleport, `fills ${quote(to)}, but no outlet has that name. ${known} <NuxtPageOutlet name=${quote(to)} /> to the layout.`)
}

export function warnOfUnusedOnServer(nuxtApp: NuxtApp, teleport: Instance, outletNames: Set<string>): void {
  nuxtApp.hooks.hookOnce('app:rendered', () => warnIfUnused(teleport, outletNames))
}

export function warnOfTimeout(nuxtApp: NuxtApp): void {
  console.warn(`[nuxt-page-dependencies] <NuxtPageOutlet> waited ${timeout} ms on ${quote(pathOf(nuxtApp))} and renders now. The page probably awaits something that only an outlet's fallback provides. Move that out of the fallback, or raise \`pageDependencies.timeout\` if the page is just slow.`)
}
