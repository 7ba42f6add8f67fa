// Which outlet gets which content, in the browser.
import { computed } from 'vue'
import type { ComputedRef } from 'vue'
import { isUpcoming, readUpcoming } from '../../entries/screen'
import { readEntries } from '../../entries/store'
import { isArriving } from '../../internals/component/suspense'
import { isAttached } from '../../internals/component/tree'
import { chooseContents } from '../choose'
import type { OutletProps } from '../types'
import { useBrowserOutlets } from './stores'
import type { Content, Outlet } from './stores'

/** A teleport in a fallback is gone once that outlet is filled. Letting it fill another such outlet could go on for ever. */
function mayFill(content: Content, outlet?: Outlet): boolean {
  return !(outlet?.hasTeleport && content.isInFallback)
}

/** The contents on screen that are for the outlet's name, in order. */
export function useCandidates(outlet: Outlet, props: OutletProps): ComputedRef<Content[]> {
  const { teleports } = useBrowserOutlets()
  return computed(() => {
    const entries = props.name ? readEntries(teleports.shown, props.name) : []
    const allowed = entries.filter(({ value }) => mayFill(value, outlet))
    return chooseContents(allowed, props.multiple)
  })
}

/** What the outlet is to show. Nothing if another outlet of that name takes the candidates. */
export function assignContents(outlet: Outlet, name: string, candidates: Content[]): Content[] {
  const taker = readEntries(useBrowserOutlets().outlets.shown, name).find(({ value }) => mayTake(value, candidates))
  return taker?.value === outlet ? candidates : []
}

/** A nested outlet skips content that is already placed. Otherwise it could move its own ancestor into itself. */
function mayTake(outlet: Outlet, contents: Content[]): boolean {
  if (!outlet.isNested) return true
  const { instance } = outlet
  const isOutsideParked = isAttached(instance.vnode.el as Node, instance)
  return contents.every(content => content.host?.outlet === outlet || (isOutsideParked && !isAttached(content.start, instance)))
}

/** For an outlet that is not on screen yet. */
export function isExpectedToBeFilled(outlet: Outlet, name: string): boolean {
  const { teleports, outlets } = useBrowserOutlets()
  const afterNavigation = isArriving(outlet.instance)
  const taker = readUpcoming(outlets, name, afterNavigation).find(({ value }) => !value.isNested)?.value ?? outlet
  const hasContent = readUpcoming(teleports, name, afterNavigation).some(({ value }) => mayFill(value, outlet))
  return Boolean(name) && taker === outlet && hasContent
}

/** For a reader of page state that is not on screen yet. As on the server, the winner counts even before any outlet is known. */
export function isExpectedToShow(content: Content, name: string): boolean {
  if (!name) return false
  const { teleports, outlets } = useBrowserOutlets()
  const outlet = readUpcoming(outlets, name)[0]?.value
  if (outlet?.instance.props.multiple) return true
  // Each provider in content asks, so this stops at the winner.
  return readEntries(teleports.all, name).find(entry => isUpcoming(entry) && mayFill(entry.value, outlet))?.value === content
}
