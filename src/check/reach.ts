import type { Declaration, Mention, Summary } from './graph'
import { alwaysLeaves } from './leaves'
import type { Project } from './project'

const EXITS = /^(?:navigateTo|showError|abortNavigation)$/

/** True if a chain of mentions leads from `start` to the call. Those in `barren` are known not to, and more are added. */
export function reachesCall(start: Mention, project: Project, barren: Set<Mention>): boolean {
  const reached = new Set([start])
  for (const mention of reached) {
    if (barren.has(mention)) continue
    const next = 'mentions' in mention ? mention.mentions : project.follow(mention)
    if (next === true) return true
    for (const found of next) reached.add(found)
  }
  for (const mention of reached) barren.add(mention)
  return false
}

/** True if the page always redirects or fails, by itself or in a function that it calls. */
export function neverRenders({ starts, callees }: Summary, project: Project): boolean {
  const seen = new Map<Mention, boolean>()
  function leaves(mention?: Mention): boolean {
    if (!mention) return false
    // Set first, which ends cycles.
    if (!seen.has(mention)) seen.set(mention, false).set(mention, findLeaves(mention))
    return !!seen.get(mention)
  }
  function findLeaves(mention: Mention): boolean {
    if ('mentions' in mention) return bodyLeaves(mention)
    if (EXITS.test('global' in mention ? mention.global : mention.name)) return true
    const next = project.follow(mention)
    return next !== true && leaves(next[0])
  }
  const bodyLeaves = ({ body, callees }: Declaration): boolean => alwaysLeaves(body, callee => leaves(callees?.get(callee)))
  return starts.some(start => start === true || bodyLeaves({ mentions: [], body: start, callees }))
}
