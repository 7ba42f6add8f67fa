// Development only. The slot's first run reads page state too early. That is right for the element's attributes, but not for its children.
import { isVNode } from 'vue'
import type { VNode } from 'vue'
import type { Instance } from '../internals/component/instance'
import { appOf } from '../internals/nuxt/app'
import { collectWarnings } from '../page-state/missed'

interface FirstRun {
  /** The opening tag has rendered. Whatever reads from now on is a child. */
  end: () => void
  /** The slot is blank, so what it has read is not for attributes. */
  abandon: () => void
  /** Warns if the page has changed the children that the template itself writes. */
  compare: (first: VNode, second?: VNode) => void
}

export function watchFirstRun(instance: Instance): FirstRun {
  const collected = collectWarnings(appOf(instance))
  return {
    end: collected.stop,
    abandon: collected.cancel,
    compare(first, second) {
      const [before, after] = [first, second ?? first].map(element => JSON.stringify(describe(element.children)))
      if (before === after) return
      const shown = collected.warnings.filter(({ read }) => after?.includes(String(read())))
      for (const { warn } of shown.length ? shown : collected.warnings) warn()
    },
  }
}

/** The text and the plain props. Slots are left out: they have not run yet. */
function describe(child: unknown): unknown {
  if (Array.isArray(child)) return child.map(describe)
  if (isVNode(child)) return [describe(Object.values(child.props ?? {})), describe(child.children)]
  return ['string', 'number', 'boolean'].includes(typeof child) ? child : null
}
