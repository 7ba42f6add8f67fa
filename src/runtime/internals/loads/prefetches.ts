/*
 * `onServerPrefetch` hooks, in which Pinia Colada, Vue Query and Apollo load. Vue keeps them in `sp`, and starts them only
 * once setup has ended: see `renderComponentVNode` in vuejs/core. Server only.
 */
import { isInSetup } from '../component/setup'
import type { FullInstance, Instance } from '../component/instance'
import { runOutsideSetup } from '../component/late-code'

type Prefetch = () => unknown

const claimed = /* @__PURE__ */ new WeakSet<Prefetch>()

/** Set only while a hook of that component is on the stack. */
let prefetching: Instance | undefined

export function isPrefetching(instance: Instance): boolean {
  return prefetching === instance
}

/** How many hooks the component's setup has added so far. None counts where the caller may be a hook, which would wait for itself. */
export function countPrefetches(instance: Instance): number {
  if (!isInSetup(instance) || isPrefetching(instance)) return 0
  return (instance as FullInstance).sp?.length ?? 0
}

/** The first `count` hooks, if Vue has not started them. Each now runs once: whoever comes second, Vue or we, gets the same result. */
export function claimPrefetches(instance: Instance, count: number): Prefetch[] {
  const hooks = (instance as FullInstance).sp ?? []
  const early = hooks.slice(0, Math.min(count, countPrefetches(instance)))
  return early.map((hook, index) => hooks[index] = claimed.has(hook) ? hook : toRunOnce(hook, instance))
}

function toRunOnce(hook: Prefetch, instance: Instance): Prefetch {
  let run: { result: unknown } | undefined
  function runOnce(): unknown {
    run ??= { result: startPrefetch(hook, instance) }
    return run.result
  }
  claimed.add(runOnce)
  return runOnce
}

function startPrefetch(hook: Prefetch, instance: Instance): unknown {
  prefetching = instance
  try {
    // While a setup is current, even as a left-over, `watch` does nothing on the server. A dependent query would wait for ever.
    const result = runOutsideSetup(() => hook.call(instance.proxy))
    // A query builder runs each time that it is awaited.
    return (result as Partial<PromiseLike<unknown>> | undefined)?.then ? Promise.resolve(result) : result
  }
  catch (error) {
    // Vue has reported it, and throws it again in development.
    return Promise.reject(error)
  }
  finally {
    prefetching = undefined
  }
}
