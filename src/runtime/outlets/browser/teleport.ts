import { inject, onBeforeUpdate, onDeactivated, provide, toRaw } from 'vue'
import type { ElementNamespace, VNode } from 'vue'
import { followScreen, useScreen } from '../../entries/screen'
import type { Follower } from '../../entries/screen'
import { rankOf, readEntries } from '../../entries/store'
import type { Entry } from '../../entries/store'
import { hydrationNodeOf } from '../../internals/hydration/served-nodes'
import { findAncestor, isAlive, isKeepAlive, runFirstOnActivation, toBareHook } from '../../internals/component/instance'
import type { Instance } from '../../internals/component/instance'
import { onceMounted } from '../../internals/hydration/mounted'
import { createPortalVNode, isPlayingLeave, updateCssVars } from '../../internals/portal/portal'
import { createRange, namespaceIn } from '../../internals/portal/range'
import { isAttached, isOnScreen } from '../../internals/component/tree'
import { afterEachSetup, findPendingInside } from '../../settle/browser'
import { startRegion } from '../../settle/regions'
import { orderOf } from '../options'
import type { TeleportProps } from '../types'
import { isExpectedToShow } from './assign'
import { findParked, isParked, park, putInPlace } from './place'
import { findServedTeleport } from './served'
import { IS_IN_CONTENT, OUTLET, useBrowserOutlets } from './stores'
import type { Content } from './stores'

/** No outlet takes the content of this key. */
const NO_OUTLET = ''

/** Returns the teleport's render function. */
export function useTeleport(teleport: Instance, props: TeleportProps, renderContent: () => VNode): () => VNode {
  const node = hydrationNodeOf(teleport)
  const served = node ? findServedTeleport(node) : {}
  const getOrder = (): number => orderOf(props.order) ?? 0
  const content: Content = Object.assign(served.content ?? createRange(), { teleport, getOrder })
  content.endInert?.()
  if (!served.content) content.namespace = guessNamespace(props.to)

  provide(IS_IN_CONTENT, true)
  startRegion(teleport, { isDropped: () => !props.disabled && !isExpectedToShow(content, props.to) })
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
    follower = followScreen(useBrowserOutlets().teleports, entry, {
      isOnScreen: () => content.isRemoved ? isPlayingLeave(content) : isOnScreen(teleport, isVisibleOrParked),
      onHide() {
        // Content in its own place is kept alive with its page.
        if (isAlive(teleport) && !content.isInPlace) park(content)
      },
      onEnd() {
        if (!isAlive(teleport)) park(content)
      },
    })
  }
  offer()
  const sync = (): void => follower.sync()

  // As with Vue's Teleport, the content is patched where it is, and moves afterwards.
  function relocate(): void {
    if (!isAlive(teleport)) return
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
    onDeactivated(toBareHook(() => {
      sync()
      // The content's own `onActivated` hooks must find it in the document.
      runFirstOnActivation(teleport, useScreen().updateNow)
    }))
  }

  // An async page comes on screen outside a flush. A `nextTick` from a setup in the content would come before `onMounted` places that.
  function syncAfterSetups(): void {
    sync()
    afterEachSetup(findPendingInside(teleport), null, sync)
  }
  if (!node) queueMicrotask(syncAfterSetups)

  function prepare(ownNamespace: ElementNamespace): void {
    if (!props.disabled) return
    content.namespace = ownNamespace
    if (!content.fragment) putInPlace(content, teleport)
  }

  if (node) {
    onceMounted(teleport, () => {
      updateCssVars(teleport, content)
      // `disabled` often depends on the screen's width, which the server does not know.
      if (Boolean(props.disabled) !== Boolean(content.isInPlace)) useScreen().queueUpdate(relocate)
    })
  }

  const isServed = Boolean(served.content)
  return () => createPortalVNode({ portal: content, fragment: renderContent(), isServed, prepare, sync, findParked })
}

/** A teleport inside another counts whether or not the outer one wins. Otherwise two could push each other out for ever. */
function isVisibleOrParked(node: Node, instance: Instance): boolean {
  return isAttached(node, instance) || isParked(node)
}

/** A wrong guess costs a second mount, once the content is placed. */
function guessNamespace(name: string): ElementNamespace {
  const [entry] = readEntries(toRaw(useBrowserOutlets().outlets.all), name)
  if (!entry) return
  const { instance: { props, vnode, subTree }, customParent } = entry.value
  if (props.custom && customParent) return namespaceIn(customParent)
  // An outlet that waits for its page has only a placeholder.
  const node = (vnode.el ?? subTree?.el) as Node | null
  return namespaceIn(node?.parentNode, props.as)
}
