import { inject, onBeforeUpdate, onDeactivated, onMounted, provide, shallowRef, toRaw } from 'vue'
import type { ElementNamespace, VNode } from 'vue'
import { followScreen, useScreen } from '../../entries/screen'
import type { Follower } from '../../entries/screen'
import { rankOf, readEntries } from '../../entries/store'
import type { Entry } from '../../entries/store'
import { findAncestor, isActive, isKeepAlive, runFirstOnActivation } from '../../internals/instance'
import type { Instance } from '../../internals/instance'
import { createPortalVNode, hydrationNodeOf, isPlayingLeave, updateCssVars } from '../../internals/portal'
import { createRange, namespaceIn } from '../../internals/range'
import { isAttached, isOnScreen } from '../../internals/tree'
import { orderOf } from '../options'
import type { TeleportProps } from '../types'
import { isParked, park, putInPlace } from './place'
import { findServedTeleport } from './served'
import { IS_IN_CONTENT, OUTLET, useBrowserOutlets } from './stores'
import type { Content } from './stores'

/** No outlet takes the content of this key. */
const NO_OUTLET = ''

/** Returns the teleport's render function. */
export function useTeleport(teleport: Instance, props: TeleportProps, renderSlot: () => VNode[]): () => VNode {
  const node = hydrationNodeOf(teleport)
  const served = node ? findServedTeleport(node) : {}
  const getOrder = (): number => orderOf(props.order) ?? 0
  const content: Content = Object.assign(served.content ?? createRange(), { teleport, getOrder })
  content.endInert?.()
  if (!served.content) content.namespace = guessNamespace(props.to)

  provide(IS_IN_CONTENT, true)
  const outletAround = inject(OUTLET, null)
  if (outletAround) {
    outletAround.hasTeleport = true
    content.isInFallback = true
  }

  // The content is on offer under the outlet's name for as long as the teleport is on screen.
  let entry: Entry<Content> | undefined
  let follower: Follower
  const keyNow = (): string => props.disabled ? NO_OUTLET : props.to
  function offer(): void {
    entry = { key: keyNow(), owner: teleport, value: content, rank: served.rank ?? rankOf(teleport), isShown: entry?.isShown }
    follower = followScreen(entry, {
      shown: useBrowserOutlets().teleports,
      isOnScreen: () => content.isRemoved ? isPlayingLeave(content) : isOnScreen(teleport, isVisibleOrParked),
      onHide() {
        // Content in its own place is kept alive with its page.
        if (isActive(teleport) && !content.isInPlace) park(content)
      },
      onEnd() {
        if (!isActive(teleport)) park(content)
      },
    })
  }
  offer()
  const reveal = (): void => follower.sync()

  // As with Vue's Teleport, the content is patched where it is, and moves afterwards.
  function relocate(): void {
    if (!isActive(teleport)) return
    follower.stop()
    // After hydration the right outlet may have taken the content already.
    if (entry?.key !== keyNow() || content.isInPlace) park(content)
    if (props.disabled) putInPlace(content, teleport)
    offer()
  }
  onBeforeUpdate(() => {
    if (entry?.key !== keyNow()) useScreen().queueUpdate(relocate)
  })

  if (findAncestor(teleport, isKeepAlive)) {
    onDeactivated(() => {
      reveal()
      // The content's own `onActivated` hooks must find it in the document.
      runFirstOnActivation(teleport, useScreen().updateNow)
    })
  }

  function prepare(ownNamespace: ElementNamespace): void {
    if (!props.disabled) return
    content.namespace = ownNamespace
    if (!content.fragment) putInPlace(content, teleport)
  }

  // The server's HTML has only the content that an outlet shows. Any other has nothing to hydrate, and mounts afterwards.
  const hasSlot = shallowRef(!node || Boolean(served.content))
  if (node) {
    onMounted(() => {
      hasSlot.value = true
      updateCssVars(teleport, content)
      // `disabled` often depends on the screen's width, which the server does not know.
      if (Boolean(props.disabled) !== Boolean(content.isInPlace)) useScreen().queueUpdate(relocate)
    })
  }

  return () => createPortalVNode({ portal: content, prepare, reveal }, hasSlot.value ? renderSlot() : undefined)
}

/** A teleport inside another counts whether or not the outer one wins. Otherwise two could push each other out for ever. */
function isVisibleOrParked(node: Node, instance: Instance): boolean {
  return isAttached(node, instance) || isParked(node)
}

/** A wrong guess costs a second mount, once the content is placed. */
function guessNamespace(name: string): ElementNamespace {
  const [entry] = readEntries(toRaw(useBrowserOutlets().allOutlets), name)
  if (!entry) return
  const { instance: { props, vnode }, customParent } = entry.value
  return props.custom && customParent ? namespaceIn(customParent) : namespaceIn((vnode.el as Node | null)?.parentNode, props.as)
}
