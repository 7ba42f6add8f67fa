// Development in the browser only.
import { onMounted } from 'vue'
import { measureWait } from '../gate/timing'
import { pageFileOf } from '../internals/describe'
import { isActive } from '../internals/instance'
import type { Instance } from '../internals/instance'
import { isArriving } from '../internals/suspense'
import { peekEntries } from '../page-state/store'
import type { Store } from '../page-state/store'
import type { Content, Outlet } from './content'
import { checkOutlet, checkTeleport, warnIfUnused, warnOfTwins } from './messages'

/** After the mount, and after the updates that follow from it. */
function onSettled(instance: Instance, run: () => void): void {
  onMounted(() => setTimeout(() => isActive(instance) && run()))
}

export function watchOutlet(instance: Instance, outlets: Store<Outlet>, teleports: Store<Content>): void {
  checkOutlet(instance)
  measureOutlet(instance, teleports)
  onSettled(instance, () => {
    // One that is fading out with its layout is no twin, and one inside content has its own warning.
    const twins = peekEntries(outlets, String(instance.props.name)).filter(({ owner, shown, value }) => shown && isActive(owner) && !value.isNested)
    if (twins.length > 1 && twins[0]?.owner === instance) warnOfTwins(instance)
  })
}

export function watchTeleport(instance: Instance, outlets: Store<Outlet>, isServed: boolean): void {
  checkTeleport(instance)
  // The outlet of served content may be waiting to hydrate.
  if (!isServed) onSettled(instance, () => warnIfUnused(instance, outlets.entries.keys()))
}

/** An outlet holds nothing up. But while its page loads it can only show the server's HTML, or nothing. */
function measureOutlet(instance: Instance, teleports: Store<Content>): void {
  if (!isArriving(instance)) return
  const start = performance.now()
  onMounted(() => {
    const teleport = peekEntries(teleports, String(instance.props.name)).find(({ owner }) => isActive(owner))?.value.teleport
    const file = teleport && pageFileOf(teleport)
    measureWait(instance, start, file && `all else settling, filled by ${file}`)
  })
}
