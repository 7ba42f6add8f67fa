// Whether a component is still loading. For development only: each use is behind `import.meta.dev`.
import type { FullInstance, Instance } from '../component/instance'
import { runningFetches } from './fetches'
import { countPrefetches } from './prefetches'

/** In the browser Nuxt keeps a lazy fetch here, and starts it just before the component mounts. */
type Fetching = Instance & { _nuxtOnBeforeMountCbs?: unknown[] }

/** Runs `listener` once if a load that the component has now is not over. For a hook that shows only when it starts. */
export function ifLoading(instance: Fetching, listener: () => void): void {
  const isFetching = import.meta.server ? runningFetches(instance).length : instance._nuxtOnBeforeMountCbs?.length
  if (isFetching) listener()
  else if (import.meta.server) ifPrefetchIsPending(instance, listener)
}

/** Each of Nuxt's fetches has a hook too. That of one which was awaited returns a promise that has settled. */
function ifPrefetchIsPending(instance: Instance, listener: () => void): void {
  const PENDING = Symbol()
  let hasTold = false

  function onOutcome(outcome: unknown): void {
    if (outcome !== PENDING || hasTold) return
    hasTold = true
    listener()
  }

  const hooks = (instance as FullInstance).sp ?? []
  for (const [index, hook] of hooks.slice(0, countPrefetches(instance)).entries()) {
    hooks[index] = () => {
      const result = hook.call(instance.proxy)
      // Not any thenable: a query builder would run once more.
      if (result instanceof Promise) Promise.race([result, PENDING]).then(onOutcome, () => {})
      return result
    }
  }
}
