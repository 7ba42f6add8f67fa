// A teleport offers its content, and an outlet takes the best on screen. Both go through page state's store.
import { computed, inject, onMounted, provide, shallowRef, watchPostEffect } from 'vue'
import type { ComputedRef, InjectionKey, VNode } from 'vue'
import { isActive, renderIfDirty } from '../internals/instance'
import type { Instance } from '../internals/instance'
import { createPortalVNode, hydrationNodeOf, movePortal } from '../internals/portal'
import { isOnScreen } from '../internals/tree'
import { updateScreen } from '../page-state/screen'
import { peekEntries } from '../page-state/store'
import { findServed, offer, useOutletStores } from './content'
import type { Content, Outlet } from './content'
import { watchOutlet, watchTeleport } from './diagnostics'
import { MARKER_ATTRIBUTE, toMarker } from './markup'

/** For the fallback: its outlet. */
const OUTLET: InjectionKey<Outlet> = Symbol()
/** For teleported content: the outermost teleport around it. */
const TELEPORT: InjectionKey<Instance> = Symbol()

interface Placement {
  /** What the outlet is to show in place of its fallback. */
  content: ComputedRef<Content | undefined>
  /** Moves that into the outlet's element, and the last content out. */
  place: (element: Element) => void
}

export function useOutlet(instance: Instance, getName: () => string): Placement {
  const { teleports, outlets } = useOutletStores()
  const outlet: Outlet = { isNested: !!inject(TELEPORT, null) }
  provide(OUTLET, outlet)
  const node = hydrationNodeOf<Element>(instance)
  const marker = toMarker(node?.getAttribute?.(MARKER_ATTRIBUTE))
  const served = marker ? findServed(marker) : undefined
  let placed = served
  const isHydrating = shallowRef(!!node)
  offer(outlets, getName, instance, outlet, { rank: [0, 0, instance.uid] })

  onMounted(() => {
    isHydrating.value = false
    if (!marker || !served || served.teleport) return
    // The teleport is lazily hydrated, and may never be. Until it is, its comment tells whether the page is still there.
    const comment = document.evaluate(`//comment()[.="${marker}"]`, document).iterateNext()
    offer(teleports, getName, instance, served, { rank: JSON.parse(marker), isOnScreen: () => !served.teleport && comment?.isConnected })
  })

  const content = computed(() => {
    if (isHydrating.value) return placed
    // A teleport in a fallback is gone once that outlet is filled. Letting it fill another such outlet could go on for ever.
    const best = teleports.entries.get(getName())?.find(({ shown, value }) => shown && !(outlet.hasTeleport && value.isInFallback))?.value
    // An outlet inside teleported content takes nothing out of the document: that could be what it is inside.
    const taker = outlets.entries.get(getName())?.find(({ shown, value }) => shown && (!value.isNested || !best?.container.isConnected || best.container === value.element))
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

/** Returns the teleport's render function. */
export function useTeleport(instance: Instance, getName: () => string, renderContent: () => VNode): () => VNode {
  const { teleports, outlets } = useOutletStores()
  const marker = toMarker(hydrationNodeOf<Comment>(instance)?.data)
  const served = marker ? findServed(marker) : undefined
  const content: Content = served ?? { container: document.createElement('div') }
  content.teleport = instance

  const around = inject(OUTLET, null)
  if (around) around.hasTeleport = content.isInFallback = true

  // A teleport inside another counts whether or not that one wins. Otherwise two could push each other out for ever.
  const top = inject(TELEPORT, instance)
  provide(TELEPORT, top)
  offer(teleports, getName, instance, content, {
    rank: marker && JSON.parse(marker),
    isOnScreen: () => isOnScreen(top) && (isActive(instance) || !isActive(top)),
  })

  // Runs before the content's `onMounted` hooks, so that they find it in the document.
  const stop = watchPostEffect(() => {
    stop()
    updateScreen(teleports, getName())
    updateScreen(outlets, getName())
    for (const { owner } of peekEntries(outlets, getName())) renderIfDirty(owner)
  })

  // The server's HTML has only the winner's content. The others have nothing to hydrate.
  const hasContent = shallowRef(!marker || !!served)
  onMounted(() => hasContent.value = true)

  if (import.meta.dev) watchTeleport(instance, outlets, !!served)
  return () => createPortalVNode(content, hasContent.value ? [renderContent()] : [])
}
