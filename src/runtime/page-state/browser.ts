import { effect, shallowRef, toValue, triggerRef } from 'vue'
import type { ReactiveEffectRunner } from 'vue'
import { perApp } from '../app-state'
import { followScreen, isUpcoming, useScreen } from '../entries/screen'
import { readEntries } from '../entries/store'
import type { Entry } from '../entries/store'
import { isAlive, runInScope } from '../internals/component/instance'
import type { Instance } from '../internals/component/instance'
import { runAs } from '../internals/component/late-code'
import { isArriving, onArrived } from '../internals/component/suspense'
import { isDropped } from '../settle/regions'
import { createEntry, reportGetterError } from './store'
import type { PageStateStore, Provided } from './store'
import { useNuxtApp } from '#app/nuxt'

export function provideInBrowser(store: PageStateStore, key: string, owner: Instance, source: unknown): void {
  if (!isAlive(owner)) return
  const { read, stop } = followSource(source, owner)
  const entry = createEntry(store, key, owner, { read, remove: () => follower.stop() })
  const follower = followScreen(store, entry, { onEnd: stop })
}

/**
 * Like a computed, but with an effect in between. To see if it is dirty, a reader would otherwise run each computed
 * that the source depends on, and get the error if one of those throws.
 */
function followSource(source: unknown, owner: Instance): { read: () => unknown, stop: () => void } {
  const changed = shallowRef()
  let runner: ReactiveEffectRunner | undefined
  let isStale = true
  let value: unknown

  function catchingErrors(work: () => void): void {
    try {
      work()
    }
    catch (error) {
      value = undefined
      reportGetterError(error, owner)
    }
  }

  function compute(): void {
    catchingErrors(() => value = runAs(owner, () => toValue(source)))
  }

  function scheduler(): void {
    isStale = true
    triggerRef(changed)
  }

  function read(): unknown {
    void changed.value
    // An unmounted page stays on screen during its transition, while Nuxt already clears its data.
    if (!isStale || !isAlive(owner)) return value
    isStale = false
    // Not before the first read: the getter of a page that is still loading may not work yet.
    if (!runner) runner = runInScope(owner, () => effect(compute, { scheduler }))
    else catchingErrors(() => runner?.effect.dirty && runner())
    return value
  }
  return { read, stop: () => runner?.effect.stop() }
}

/** Makes the readers that have looked ahead read again. */
const arrivalsOf = /* @__PURE__ */ perApp(() => {
  const arrived = shallowRef()
  function onArrival(): void {
    useScreen().updateNow()
    triggerRef(arrived)
  }
  return { arrived, onArrival }
})

/** The entries that `reader` sees, the winner first. */
export function* findInBrowser(store: PageStateStore, key: string, reader?: Instance): Iterable<Entry<Provided>> {
  const shown = readEntries(store.shown, key)
  if (!isArriving(reader)) return yield* shown

  // A reader that arrives with the next page sees the screen as it is going to be, and looks again once it is there.
  const { arrived, onArrival } = arrivalsOf(useNuxtApp())
  void (reader ? arrived : store.isHydrated).value
  if (reader) onArrived(reader, onArrival)
  for (const entry of readEntries(store.all, key)) {
    if (isUpcoming(entry) && !isDropped(entry.owner)) yield entry
  }
}
