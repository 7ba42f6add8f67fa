// Development only: watches an outlet or a teleport for mistakes, also while the user edits it.
import { watch } from 'vue'
import { readEntries } from '../../entries/store'
import { measureWait } from '../../gate/timing'
import { pageFileOf } from '../../internals/component/describe'
import { isAlive } from '../../internals/component/instance'
import type { Instance } from '../../internals/component/instance'
import { onceMounted } from '../../internals/hydration/mounted'
import { isArriving } from '../../internals/component/suspense'
import { checkOutlet, checkOutletExists, checkTeleport, warnOfTwin, written } from '../checks'
import { useBrowserOutlets } from './stores'

/** Runs `check` after the mount and after each change of `source`, once the updates that follow from either are over. */
function checkAtRest(instance: Instance, source: Array<() => unknown>, check: () => void): void {
  const checkSoon = (): unknown => setTimeout(() => isAlive(instance) && check())
  onceMounted(instance, checkSoon)
  watch(source, checkSoon)
}

export function watchOutlet(outlet: Instance): void {
  watch(() => ({ ...outlet.props }), () => checkOutlet(outlet), { immediate: true })
  checkAtRest(outlet, [() => outlet.props.name], () => checkTwins(outlet))
  measureOutlet(outlet)
}

/** Twins work as long as the one with the content is the one that can be seen, as when a drawer opens over a hidden sidebar. */
function checkTwins(outlet: Instance): void {
  // An outlet that is fading out with its layout is no twin, and one inside content has its own warning.
  const entries = readEntries(useBrowserOutlets().outlets.shown, outlet.props.name as string)
  const [latest, ...earlier] = entries.filter(({ owner, value }) => isAlive(owner) && !value.isNested).map(entry => entry.owner)
  if (latest === outlet) earlier.filter(isVisible).forEach(warnOfTwin)
}

function isVisible({ vnode }: Instance): boolean {
  const element = vnode.el instanceof Element ? vnode.el : (vnode.el as Node).parentElement
  // A modal dialog, such as a mobile menu, marks what it covers.
  const isCovered = element?.closest('[aria-hidden="true"], [inert]')
  return !isCovered && (element?.checkVisibility?.() ?? true)
}

export function watchTeleport(teleport: Instance): void {
  watch(() => ({ ...teleport.props }), () => checkTeleport(teleport), { immediate: true })
  const { outlets } = useBrowserOutlets()
  checkAtRest(teleport, [() => teleport.props.to, () => written.value], () => checkOutletExists(teleport, outlets.all.keys()))
}

/** While its page loads, an outlet can only show the server's HTML, or nothing. */
function measureOutlet(outlet: Instance): void {
  if (!isArriving(outlet)) return
  const start = performance.now()
  onceMounted(outlet, () => {
    const entries = readEntries(useBrowserOutlets().teleports.shown, outlet.props.name as string)
    const teleport = entries.find(({ owner }) => isAlive(owner))?.value.teleport
    const file = teleport && pageFileOf(teleport)
    measureWait(outlet, start, file && `all else settling, filled by ${file}`)
  })
}
