import { nextTick, shallowRef, triggerRef } from 'vue'
import { hydrationNodeOf } from '../../internals/hydration/served-nodes'
import type { Instance } from '../../internals/component/instance'

type Attrs = Record<string, unknown>

/**
 * In setup. The server wrote the `attrs` that the outlet has now, and page state may change them while it waits.
 * So the returned function gives those for the render that hydrates, and has another follow if they have changed.
 */
export function useOutletAttrs(outlet: Instance, attrs: Attrs): () => Attrs {
  const served = hydrationNodeOf(outlet) && { ...attrs }
  const corrections = shallowRef()
  return () => {
    if (!served || outlet.isMounted) return { ...attrs }
    void corrections.value
    const hasChanged = Object.keys({ ...served, ...attrs }).some(name => served[name] !== attrs[name])
    if (hasChanged) nextTick(() => triggerRef(corrections))
    return served
  }
}
