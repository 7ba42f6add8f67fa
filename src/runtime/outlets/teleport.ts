// A teleport in the browser.
import { onMounted, shallowRef, watchPostEffect } from 'vue'
import type { VNode } from 'vue'
import { isActive, renderIfDirty } from '../internals/instance'
import type { Instance } from '../internals/instance'
import { createPortalVNode, hydrationNodeOf } from '../internals/portal'
import { isOnScreen } from '../internals/tree'
import { updateScreen } from '../page-state/screen'
import { peekEntries } from '../page-state/store'
import { findServed, offer, rankOf, useOutlets } from './content'
import type { Content } from './content'
import { watchTeleport } from './diagnostics'
import { findOutletAround, findTeleportAround } from './places'

/** Returns the teleport's render function. */
export function useTeleport(instance: Instance, getName: () => string, renderContent: () => VNode): () => VNode {
  const state = useOutlets()
  const { teleports, outlets } = state
  const marker = hydrationNodeOf<Comment>(instance)?.data
  const served = marker ? findServed(state, marker) : undefined
  const content: Content = served ?? { container: document.createElement('div') }
  content.teleport = instance

  const around = findOutletAround(instance)
  for (const { owner, value } of around ? peekEntries(outlets, String(around.props.name)) : []) value.hasTeleport ||= owner === around

  // A teleport inside another counts whether or not that one wins. Otherwise two could push each other out for ever.
  let top = instance
  for (let outer; (outer = findTeleportAround(top));) top = outer
  offer(teleports, getName, instance, content, {
    rank: marker ? rankOf(marker) : undefined,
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
