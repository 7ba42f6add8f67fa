import { computed, defineComponent, inject, onBeforeUpdate, onMounted, onScopeDispose, provide, shallowReactive, shallowRef } from 'vue'
import type { Component, ComputedRef, VNode } from 'vue'
import { keepIfSame, sortInTreeOrder, withoutReplaced } from '../../entries/order'
import { followScreen, useScreen } from '../../entries/screen'
import type { Follower } from '../../entries/screen'
import { addEntry, readEntries, removeEntry } from '../../entries/store'
import type { Entry } from '../../entries/store'
import { renderIfDirty, useInstance } from '../../internals/instance'
import type { Instance } from '../../internals/instance'
import { createHostVNode, hydrationNodeOf } from '../../internals/portal'
import { isAttached } from '../../internals/tree'
import type { OutletProps } from '../types'
import { leaveWithAncestor, place } from './place'
import { adoptServed, isServedFilled, offerInert } from './served'
import { IS_IN_CONTENT, OUTLET, useBrowserOutlets } from './stores'
import type { Content, Host, Outlet } from './stores'

interface OutletState {
  isFilled: ComputedRef<boolean>
  /** The component that shows what fills the outlet. */
  Content: Component
}

export function useOutlet(instance: Instance, props: OutletProps): OutletState {
  const outlet: Outlet = { instance, isNested: inject(IS_IN_CONTENT, false) }
  provide(OUTLET, outlet)
  offerOutlet(outlet, props)
  const contents = useContents(outlet, props)

  // While the app hydrates, a parent route is briefly the winner. So the outlet stays as the server left it until the end.
  const node = hydrationNodeOf(instance)
  const servedFilled = shallowRef(node ? isServedFilled(node) : undefined)
  onMounted(() => {
    servedFilled.value = undefined
  })
  const isFilled = computed(() => servedFilled.value ?? contents.value.length > 0)

  // The outlet follows the screen at once, and not in the next flush, so that the content's hooks find it in the document.
  const hosts = shallowReactive<Instance[]>([])
  function renderNow(): void {
    if (instance.isMounted) renderIfDirty(instance)
    hosts.forEach(renderIfDirty)
  }
  const { listeners } = useScreen()
  listeners.add(renderNow)
  onScopeDispose(() => listeners.delete(renderNow))

  return { isFilled, Content: defineContent(outlet, props, contents, hosts) }
}

/** Keeps the outlet in the stores, under a name that may change. */
function offerOutlet(outlet: Outlet, props: OutletProps): void {
  const { instance } = outlet
  const { outlets, allOutlets } = useBrowserOutlets()
  let entry: Entry<Outlet>
  let follower: Follower

  function offer(): void {
    // Of two outlets with one name the latest wins, however deep they are.
    const offered = { key: props.name, owner: instance, value: outlet, rank: { routeDepth: 0, componentDepth: 0, time: instance.uid } }
    entry = offered
    addEntry(allOutlets, offered)
    follower = followScreen(offered, {
      shown: outlets,
      onHide: () => outlet.host && place(outlet.host, []),
      onEnd: () => removeEntry(allOutlets, offered),
    })
  }
  offer()

  onBeforeUpdate(() => {
    if (entry.key === props.name) return
    follower.stop()
    offer()
  })
}

/** What the outlet is to show, in order. */
function useContents(outlet: Outlet, props: OutletProps): ComputedRef<Content[]> {
  const { teleports, outlets } = useBrowserOutlets()

  const candidates = computed(() => {
    const entries = props.name ? readEntries(teleports, props.name) : []
    // A teleport in a fallback is gone once that outlet is filled. Letting it fill another such outlet could go on for ever.
    const allowed = entries.filter(({ value }) => !(outlet.hasTeleport && value.isInFallback))
    return props.multiple ? sortInTreeOrder(allowed) : allowed.slice(0, 1)
  })

  return computed<Content[]>((last) => {
    const entries = props.multiple ? withoutReplaced(candidates.value) : candidates.value
    const contents = entries.map(entry => entry.value).sort((a, b) => a.getOrder() - b.getOrder())
    const taker = readEntries(outlets, props.name).find(({ value }) => mayTake(value, contents))
    return keepIfSame(taker?.value === outlet ? contents : [], last)
  })
}

/** A nested outlet skips content that is already placed. Otherwise it could move its own ancestor into itself. */
function mayTake(outlet: Outlet, contents: Content[]): boolean {
  if (!outlet.isNested) return true
  const { instance } = outlet
  const isOutsideParked = isAttached(instance.vnode.el as Node, instance)
  return contents.every(content => content.host?.outlet === outlet || (isOutsideParked && !isAttached(content.start, instance)))
}

/** The only thing that places contents. If a `custom` outlet's slot renders it twice, the latest has them. */
function defineContent(outlet: Outlet, props: OutletProps, contents: ComputedRef<Content[]>, hosts: Instance[]): Component {
  function setup(): () => VNode {
    const instance = useInstance()
    hosts.push(instance)
    onScopeDispose(() => hosts.splice(hosts.indexOf(instance), 1))

    // The vnode adds the two anchors.
    const host = { outlet, contents: [] as Content[] } as Host
    outlet.host = host

    const isHydrating = shallowRef(Boolean(hydrationNodeOf(instance)))
    onMounted(() => {
      if (!isHydrating.value) return
      for (const content of host.contents) offerInert(content, props.name, outlet.instance)
      isHydrating.value = false
    })

    function findShown(): Content[] | undefined {
      if (isHydrating.value) return
      return hosts.at(-1) === instance ? contents.value : []
    }

    return () => {
      const shown = findShown()
      return createHostVNode({
        host,
        patch: () => shown && place(host, shown),
        hydrate: start => adoptServed(host, start),
        unmount: isRemoved => isRemoved ? place(host, []) : leaveWithAncestor(host),
      })
    }
  }
  return defineComponent({ name: 'NuxtPageOutletContent', setup })
}
