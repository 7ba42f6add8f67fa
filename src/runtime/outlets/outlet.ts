// An outlet in the browser.
import { computed, onMounted, shallowRef } from 'vue'
import type { ComputedRef } from 'vue'
import type { Instance } from '../internals/instance'
import { hydrationNodeOf, movePortal } from '../internals/portal'
import { followScreen } from '../page-state/screen'
import { addEntry } from '../page-state/store'
import { findServed, offer, rankOf, useOutlets } from './content'
import type { Content, Outlet } from './content'
import { watchOutlet } from './diagnostics'
import { MARKER_ATTRIBUTE } from './markup'
import { findOutletAround, findTeleportAround } from './places'

interface Placement {
  /** What the outlet is to show in place of its fallback. */
  content: ComputedRef<Content | undefined>
  /** Moves that into the outlet's element, and the last content out. */
  place: (element: Element) => void
}

export function useOutlet(instance: Instance, getName: () => string): Placement {
  const state = useOutlets()
  const { teleports, outlets } = state
  const outlet: Outlet = {}
  const node = hydrationNodeOf<Element>(instance)
  const marker = node?.getAttribute?.(MARKER_ATTRIBUTE)
  let placed = marker ? findServed(state, marker) : undefined
  const isHydrating = shallowRef(!!node)
  offer(outlets, getName, instance, outlet, { rank: [0, 0, instance.uid] })

  onMounted(() => {
    isHydrating.value = false
    if (!marker || !placed || placed.teleport) return
    // The teleport is lazily hydrated, and may never be. Until it is, its comment tells whether the page is still there.
    const content = placed
    const comment = document.evaluate(`//comment()[.="${marker}"]`, document).iterateNext()
    followScreen(teleports, addEntry(teleports, getName(), instance, content, { rank: rankOf(marker), isOnScreen: () => !content.teleport && !!comment?.isConnected }))
  })

  const content = computed(() => {
    if (isHydrating.value) return placed
    // A teleport in a fallback is gone once that outlet is filled. Letting it fill another such outlet could go on for ever.
    const best = teleports.entries.get(getName())?.find(({ shown, owner }) => shown && !(outlet.hasTeleport && findOutletAround(owner)))?.value
    // An outlet inside teleported content takes nothing out of the document: that could be what it is inside.
    const taker = outlets.entries.get(getName())?.find(({ shown, owner, value }) => shown
      && (!findTeleportAround(owner) || !best?.container.isConnected || best.container === value.element))
    return taker?.value === outlet ? best : undefined
  })

  function place(element: Element): void {
    if (placed && placed !== content.value && placed.container === outlet.element) movePortal(placed, document.createElement('div'))
    outlet.element = element
    placed = content.value
    if (placed) movePortal(placed, element)
  }

  if (import.meta.dev) watchOutlet(instance, outlets, teleports)
  return { content, place }
}
