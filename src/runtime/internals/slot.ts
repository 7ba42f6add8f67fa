import type { VNode } from 'vue'

/** What a slot returned, as a list. Vue does not normalise a slot that is flagged stable, so that may be anything. */
export function toChildren(content: VNode[] | VNode | undefined): VNode[] {
  return [content ?? []].flat()
}
