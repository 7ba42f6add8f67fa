// Only the server may import this file.
import { addEntry, rankOf } from '../../entries/store'
import { bufferOf, isAsync, reserveFor } from '../../internals/buffers/buffer'
import type { Buffer, Item } from '../../internals/buffers/buffer'
import { openIdScope } from '../../internals/component/instance'
import type { Instance } from '../../internals/component/instance'
import { appOf } from '../../internals/nuxt/app'
import { FRAGMENT_END, FRAGMENT_START, renderSlotToBuffer } from '../../internals/buffers/render'
import { interceptTeleports } from '../../internals/buffers/teleports'
import { startRegion } from '../../settle/regions'
import { settle, walkInside, walkOnlyOnce } from '../../settle/server'
import { checkOutletExists, checkTeleport } from '../checks'
import { CONTENT_END, CONTENT_START, TELEPORT } from '../markup'
import type { Marker } from '../markup'
import { orderOf } from '../options'
import { isChosen, serverOutletsOf } from './rounds'
import type { Content } from './rounds'

/** Renders the content aside, for an outlet to take, and leaves a comment in its place. */
export function renderTeleport(teleport: Instance): Item {
  const nuxtApp = appOf(teleport)
  const outlets = serverOutletsOf(nuxtApp)
  if (import.meta.dev) {
    checkTeleport(teleport)
    nuxtApp.hooks.hookOnce('app:rendered', () => checkOutletExists(teleport, outlets.names.keys()))
  }
  openIdScope(teleport)

  const name = teleport.props.to as string
  const order = orderOf(teleport.props.order) ?? 0
  const rank = rankOf(teleport)
  const marker: Marker = [rank.routeDepth, rank.componentDepth, outlets.count++, order]
  // An island is not hydrated, and its markers could be taken for the page's.
  const comment = (text: string): string => nuxtApp.ssrContext?.islandContext ? '<!---->' : `<!--${text}-->`
  const start = comment(CONTENT_START + JSON.stringify(marker))
  const renderRange = (): Buffer => bufferOf(start, renderSlotToBuffer(teleport), comment(CONTENT_END))
  if (teleport.props.disabled) return bufferOf(FRAGMENT_START, renderRange(), FRAGMENT_END)

  const content: Content = {
    buffer: [],
    getOrder: () => order,
    isPlaced: false,
    onPlaced: [],
    isDropped: () => !isChosen(outlets, name, content),
  }
  addEntry(outlets.teleports, { key: name, owner: teleport, value: content, rank })
  startRegion(teleport, content)
  interceptTeleports(teleport, item => withholdUntilPlaced(item, content))
  // A walk gets here through the teleport and through the outlet, so its work would double at each level.
  content.buffer = walkOnlyOnce(renderRange())

  const placeholder = comment(TELEPORT + JSON.stringify(marker))
  if (!isAsync(content.buffer)) return placeholder
  // A boundary around the teleport must wait for its content too.
  const settled = settle([content.buffer]).then((): Buffer => [])
  walkInside(settled, () => [content.buffer])
  return bufferOf(placeholder, settled)
}

/** For a dialog in the content, sent by Vue's `<Teleport>`. It belongs in the HTML only if the content is. */
function withholdUntilPlaced(dialog: Item, content: Content): Item {
  if (content.isPlaced) return dialog
  const withheld = reserveFor(dialog)
  walkInside(withheld, () => [dialog])
  content.onPlaced.push(() => withheld.push(dialog))
  return withheld
}
