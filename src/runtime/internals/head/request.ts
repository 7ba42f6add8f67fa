/*
 * The server resolves the head outside the app's render, and Unhead has no one function through which that goes.
 * So whatever in the head runs the app's code is bound to its request: the getters and refs of each entry, and the hooks.
 */
import { isProxy, isRef, toRef } from 'vue'
import { takeReservedIndex } from './order'
import { wrapPush } from './push'
import type { Head } from './push'
import type { NuxtApp } from '#app/nuxt'

type Run = <Result>(work: () => Result) => Result

/** Makes the getters, refs and hooks of the request's head run through `run`. */
export function bindHead({ ssrContext }: NuxtApp, run: Run): void {
  const head = ssrContext?.head as Head | undefined
  if (!head) return
  wrapPush(head, takeReservedIndex, input => bind(input, run))

  const { hooks } = head
  if (!hooks) return
  const { callHook } = hooks
  hooks.callHook = (...args) => run(() => callHook.apply(hooks, args))
}

/** Unhead does not resolve event handlers, or what its schema.org plugin keeps on a node. */
function isResolved(key: string | symbol): boolean {
  return typeof key === 'string' && !key.startsWith('on') && key !== '_resolver'
}

function isContainer(value: unknown): value is object {
  return Array.isArray(value) || (value as object | undefined)?.constructor === Object
}

/** True if reading all of `value` may run code of the app. */
function isLazy(value: unknown): boolean {
  if (typeof value === 'function' || isRef(value)) return true
  if (!isContainer(value)) return false
  if (isProxy(value)) return true
  return Object.keys(value).some((key) => {
    const property = Object.getOwnPropertyDescriptor(value, key) as PropertyDescriptor
    return isResolved(key) && (property.get !== undefined || isLazy(property.value))
  })
}

function bind(value: unknown, run: Run): unknown {
  if (!isLazy(value)) return value
  const readBound = (read: () => unknown): unknown => bind(run(read), run)
  if (typeof value === 'function') return (...args: unknown[]) => readBound(() => value(...args))
  if (isRef(value)) return toRef(() => readBound(() => value.value))

  // A view and not a copy, because the app may still change its object. A proxy cannot give other values for a frozen one.
  const container = value as Record<string | symbol, unknown>
  const target = Object.isFrozen(container) ? Object.assign(Array.isArray(container) ? [] : {}, container) : container
  return new Proxy(target as typeof container, {
    get: (source, key) => isResolved(key) && Object.hasOwn(source, key) ? readBound(() => source[key]) : source[key],
  })
}
