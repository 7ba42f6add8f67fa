// Which content fills an outlet. Both sides must come to the same answer, or hydration breaks.
import { sortInTreeOrder } from '../entries/order'
import type { Entry } from '../entries/store'

interface Ordered {
  getOrder: () => number
}

/** Of the `candidates`, which come the winner first: that one, or with `multiple` all, by their `order` and then in tree order. */
export function chooseContents<Content extends Ordered>(candidates: Array<Entry<Content>>, isMultiple?: boolean): Content[] {
  const entries = isMultiple ? sortInTreeOrder(candidates) : candidates.slice(0, 1)
  return entries.map(entry => entry.value).sort((a, b) => a.getOrder() - b.getOrder())
}
