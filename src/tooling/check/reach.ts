import type { Node } from 'oxc-parser'
import type { Mention, Summary } from './graph'
import { alwaysLeaves } from './leaves'
import { MAY_CALL } from './project'
import type { Project } from './project'

const EXITS = new Set(['navigateTo', 'showError', 'abortNavigation'])

/** Returns a function that tells if a chain of mentions leads from `starts` to the call, or to `goal`. It remembers what does not. */
export function createSearch(project: Project, goal?: Mention): (starts: Mention[]) => boolean {
  const deadEnds = new Set<Mention>()
  return (starts) => {
    const reached = new Set(starts)
    for (const mention of reached) {
      if (deadEnds.has(mention)) continue
      const next = mention.kind === 'declaration' ? mention.mentions : project.follow(mention)
      if (next === MAY_CALL || mention === goal) return true
      for (const found of next) reached.add(found)
    }
    for (const mention of reached) deadEnds.add(mention)
    return false
  }
}

/** Where the code that `page` leads to names components, without what those render in turn. */
export function findRendered(page: Mention, project: Project): Mention[] {
  const reached = new Set([page])
  const rendered: Mention[] = []
  for (const mention of reached) {
    const isComponent = mention.kind === 'component' || (mention.kind === 'declaration' && mention.isRendered)
    if (isComponent) {
      rendered.push(mention)
      continue
    }
    const next = mention.kind === 'declaration' ? mention.mentions : project.follow(mention)
    if (next !== MAY_CALL) next.forEach(found => reached.add(found))
  }
  return rendered
}

/** True if the page always redirects or fails, by itself or in a function that it calls. */
export function neverRenders(page: Summary, project: Project): boolean {
  const known = new Map<Mention, boolean>()

  function callLeaves(callee?: Mention): boolean {
    if (!callee) return false
    if (!known.has(callee)) {
      // A function that calls itself finds this answer, which ends the cycle.
      known.set(callee, false)
      known.set(callee, findWhetherLeaves(callee))
    }
    return known.get(callee) === true
  }

  function findWhetherLeaves(callee: Mention): boolean {
    if (callee.kind === 'declaration') return codeLeaves(callee.body, callee.callees)
    if (callee.kind === 'component' || callee.kind === 'layout') return false
    if (EXITS.has(callee.name)) return true
    const next = project.follow(callee)
    return next !== MAY_CALL && callLeaves(next[0])
  }

  function codeLeaves(code?: Node | null, callees?: Summary['callees']): boolean {
    return alwaysLeaves(code, callee => callLeaves(callees?.get(callee)))
  }

  return page.hasRedirect || page.starts.some(start => codeLeaves(start, page.callees))
}
