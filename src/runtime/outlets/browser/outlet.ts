import { computed, defineComponent, inject, onBeforeUpdate, onScopeDispose, provide, shallowReactive, shallowRef, toRaw } from 'vue'
import type { Component, ComputedRef, VNode } from 'vue'
import { keepIfSame } from '../../entries/order'
import { followScreen, useScreen } from '../../entries/screen'
import type { Follower } from '../../entries/screen'
import { hydrationNodeOf } from '../../internals/hydration/served-nodes'
import { renderIfDirty, useInstance } from '../../internals/component/instance'
import type { Instance } from '../../internals/component/instance'
import { onceMounted } from '../../internals/hydration/mounted'
import { createHostVNode } from '../../internals/portal/portal'
import type { OutletProps } from '../types'
import { assignContents, isExpectedToBeFilled, useCandidates } from './assign'
import { leaveWithAncestor, place } from './place'
import { adoptServed, isServedFilled, offerInert } from './served'
import { IS_IN_CONTENT, OUTLET, useBrowserOutlets } from './stores'
import type { Content, Host, Outlet } from './stores'

interface OutletState {
  isFilled: ComputedRef<boolean>
  /** The component that shows what fills the outlet. */
  Content: Component
  /** For an outlet that is not going to hydrate after all. */
  forgetServed: () => void
}

export function useOutlet(instance: Instance, props: OutletProps): OutletState {
  const outlet: Outlet = { instance, isNested: inject(IS_IN_CONTENT, false) }
  provide(OUTLET, outlet)
  offerOutlet(outlet, props)
  const candidates = useCandidates(outlet, props)
  const contents = computed<Content[]>(last => keepIfSame(assignContents(outlet, props.name, candidates.value), last))

  // While the app hydrates, a parent route is briefly the winner. So the outlet stays as the server left it until the end.
  const node = hydrationNodeOf(instance)
  const servedFilled = shallowRef(node ? isServedFilled(node) : undefined)
  function forgetServed(): void {
    servedFilled.value = undefined
  }

  const isMounted = shallowRef(false)
  onceMounted(instance, () => {
    isMounted.value = true
  })
  // Before it is on screen the outlet has no contents. It looks ahead, so as not to set up a fallback that never shows.
  const isFilled = computed(() => {
    if (isMounted.value) return contents.value.length > 0
    return servedFilled.value ?? isExpectedToBeFilled(outlet, props.name)
  })

  // The outlet follows the screen at once, and not in the next flush, so that the content's hooks find it in the document.
  const hosts = shallowReactive<Instance[]>([])
  function renderNow(): void {
    if (instance.isMounted) renderIfDirty(instance)
    hosts.forEach(renderIfDirty)
  }
  const { listeners } = useScreen()
  listeners.add(renderNow)
  onScopeDispose(() => listeners.delete(renderNow))

  return { isFilled, Content: defineContent(outlet, props, contents, hosts), forgetServed }
}

/** Keeps the outlet in the stores, under a name that may change. */
function offerOutlet(outlet: Outlet, props: OutletProps): void {
  const { instance } = outlet
  let name: string
  let follower: Follower

  function offer(): void {
    name = props.name
    // Of two outlets with one name the latest wins, however deep they are.
    const entry = { key: name, owner: instance, value: outlet, rank: { routeDepth: 0, componentDepth: 0, time: instance.uid } }
    follower = followScreen(useBrowserOutlets().outlets, entry, { onHide: () => outlet.host && place(outlet.host, []) })
  }
  offer()

  onBeforeUpdate(() => {
    if (name === props.name) return
    follower.stop()
    offer()
  })
}

/** The only thing that places contents. If a `custom` outlet's slot renders it twice, the latest has them. */
function defineContent(outlet: Outlet, props: OutletProps, contents: ComputedRef<Content[]>, hosts: Instance[]): Component {
  function setup(): () => VNode {
    const instance = useInstance()
    hosts.push(instance)
    // This runs in the render of whatever removes the host, which must not come to depend on the list.
    onScopeDispose(() => hosts.splice(toRaw(hosts).indexOf(instance), 1))

    // The vnode adds the two anchors.
    const host = { outlet, contents: [] as Content[] } as Host
    outlet.host = host

    const isHydrating = shallowRef(Boolean(hydrationNodeOf(instance)))
    onceMounted(instance, () => {
      if (!isHydrating.value) return
      offerInert(host.contents, props.name, outlet.instance, instance.root)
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
