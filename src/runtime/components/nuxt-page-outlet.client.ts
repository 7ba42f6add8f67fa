import { Comment, Fragment, h } from 'vue'
import type { SetupContext, VNode } from 'vue'
import { prepareLateSlot } from '../gate/late-slot'
import { renderInOwnSuspense } from '../gate/vapor'
import { hydrationNodeOf } from '../internals/hydration/served-nodes'
import { requestIdScope, useInstance } from '../internals/component/instance'
import type { Instance } from '../internals/component/instance'
import { createBlockOf, isBlank, renderDefaultSlot } from '../internals/component/slot'
import type { Render } from '../internals/component/slot'
import { isArriving } from '../internals/component/suspense'
import { useOutletAttrs } from '../outlets/browser/attributes'
import { watchOutlet } from '../outlets/browser/development'
import { useOutlet } from '../outlets/browser/outlet'
import { outletOptions, tagOf, usesSlot } from '../outlets/options'
import type { OutletComponent, OutletProps } from '../outlets/types'
import { waitForTurn } from '../settle/browser-rounds'
import { isDropped, regionsOf } from '../settle/regions'
import { hasVapor } from '#build/page-dependencies.mjs'

function setup(props: OutletProps, { slots, attrs }: SetupContext): Render | Promise<Render> {
  const instance = useInstance()
  const inOwnSuspense = hasVapor && slots.default && renderInOwnSuspense(instance)
  if (inOwnSuspense) return inOwnSuspense

  // The server opens a scope too.
  requestIdScope(instance)
  const { isFilled, Content, forgetServed } = useOutlet(instance, props)
  if (import.meta.dev) watchOutlet(instance)
  const readAttrs = useOutletAttrs(instance, attrs)

  function renderCustom(): VNode {
    const slot = renderDefaultSlot(slots, { Content: isFilled.value ? Content : undefined })
    // In this comment the server says whether it has filled the outlet.
    return createBlockOf(Fragment, null, [h(Comment), slot])
  }

  function renderPlain(): VNode | null {
    const inside = isFilled.value ? h(Content) : renderDefaultSlot(slots)
    if (isBlank(inside)) return null
    return props.as === 'template' ? inside : createBlockOf(tagOf(props.as), readAttrs(), [inside])
  }

  const render: Render = () => props.custom ? renderCustom() : renderPlain()

  // As on the server, the slot runs after the page. Only the server's HTML can say before then that the slot is not needed.
  const isKnownFilled = Boolean(hydrationNodeOf(instance)) && isFilled.value
  if (!usesSlot(instance, isKnownFilled) || !isArriving(instance)) return render
  const renderWhenDue = prepareLateSlot(instance, render, forgetServed)
  return waitForTurn(instance, () => turnOf(instance, isFilled.value)).then(() => renderWhenDue)
}

/** The server goes from the outside in, and fallbacks before frames. It never gets to an outlet in content that does not show. */
function turnOf(outlet: Instance, isFilled: boolean): number {
  if (isDropped(outlet)) return Infinity
  return 2 * regionsOf(outlet).length + Number(isFilled)
}

/** Shows what the page on screen sends to `name`, or else its slot. */
const NuxtPageOutlet = { ...outletOptions, setup } as unknown as OutletComponent

export default NuxtPageOutlet
