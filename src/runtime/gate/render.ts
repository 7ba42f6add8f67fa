// Only the server may import this file.
import { createBuffer } from '../internals/buffer'
import type { Buffer, Item } from '../internals/buffer'
import { openIdScope } from '../internals/instance'
import type { Instance } from '../internals/instance'
import { appOf } from '../internals/nuxt'
import { renderSlot } from '../internals/render'
import { boundariesOf, enterRegion, findUndecided } from '../settle/regions'
import { hold, settle } from '../settle/server'
import { useGate, waitForGate } from './server'

/** Not async setup, which would delay a wrapper even when its gate is open. */
export function renderWrapper(instance: Instance): Item {
  const nuxtApp = appOf(instance)
  // In the browser the wrapper has async setup, which opens a scope.
  const idScope = openIdScope(instance)
  if (useGate(nuxtApp).isOpen) return renderContent(instance, idScope)
  const rendered = waitForGate(nuxtApp, () => renderContent(instance, idScope))
  // Outside a boundary no walk needs a detour: the gate's own skips this promise.
  return boundariesOf(instance).length ? hold(instance, rendered, () => [rendered]) : rendered
}

/** A page may provide, call, and only then fail in a boundary. The browser never runs that page, so its state must go. */
function renderContent(instance: Instance, idScope: string): Buffer {
  const boundaries = findUndecided(instance)
  if (!boundaries.length) return renderSlot(instance)

  const isDropped = (): boolean => boundaries.some(boundary => boundary.isDropped())
  let content = renderSlot(enterRegion(instance, { isDropped }))
  const final = settle([content, ...boundaries.map(boundary => boundary.content)]).then(() => {
    if (!isDropped()) return content
    openIdScope(instance, idScope)
    return content = renderContent(instance, idScope)
  })
  return createBuffer(push => push(hold(instance, final, () => [content])))
}
