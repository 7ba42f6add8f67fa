import { member, newFunction } from './values'
import type { Call, FunctionValue, Import, ObjectValue, Summary, Value } from './values'

/** All that the search knows of the world. */
export interface Project {
  /** Names that count wherever they are imported or auto-imported from. */
  names: Set<string>
  /** The import behind an auto-imported name, or `target` if that is the call itself. */
  autoImport: (name: string) => Import | 'target' | undefined
  /** `broken` if the compiler is going to reject the file. Nothing for a package, which we do not read. */
  load: (from: Import) => Summary | 'broken' | undefined
}

/** A value with every name resolved. An `Import` here is a namespace. */
type Resolved = FunctionValue | ObjectValue | Import

const TARGET = newFunction()
// What a file with a syntax error exports. It may hold the call, and our complaint would hide the compiler's.
const BROKEN = newFunction()

// Functions from Vue, Nuxt and the DOM that keep their callback for the browser, or for after setup.
const DEFERS = /^(?:(?:on|tryOn)(?!ServerPrefetch$)[A-Z]\w*|addEventListener|useEventListener|request(?:AnimationFrame|IdleCallback)|watchPostEffect|hook|hookOnce|(?:before|after)Each|beforeResolve)$/

/** True if the setup of the component that `page` exports can reach the call. */
export function reachesCall(page: Summary, project: Project): boolean {
  const component = page.exports.get('default')
  if (!component) return false
  // Every argument that a parameter has been seen to take.
  const argsOf = new Map<Value, Set<Value>>()
  let resolved: Map<Value, Resolved[]>
  let learned: boolean

  function resolve(value: Value): Resolved[] {
    if (!resolved.has(value)) {
      // Ends cycles.
      resolved.set(value, [])
      resolved.set(value, [...new Set(resolveAnew(value))])
    }
    return resolved.get(value)!
  }

  function resolveAnew(value: Value): Resolved[] {
    switch (value.kind) {
      case 'one-of': return [...value.values, ...argsOf.get(value) ?? []].flatMap(resolve)
      case 'global': return resolveGlobal(value.name)
      case 'import': return value.name === '*' ? [value] : resolveExport(value, value.name)
      case 'member': return resolve(value.object).flatMap(object => resolveMember(object, value.name))
      case 'call': return resolveResult(value)
      default: return [value]
    }
  }

  function resolveGlobal(name: string): Resolved[] {
    const from = project.names.has(name) ? 'target' : project.autoImport(name)
    return from === 'target' ? [TARGET] : from ? resolve(from) : []
  }

  function resolveExport(from: Import, name: string, seen = new Set<Summary>()): Resolved[] {
    if (from.source === '#imports' || project.names.has(name)) return resolveGlobal(name)
    const summary = project.load(from)
    if (summary === 'broken') return [BROKEN]
    if (!summary || seen.has(summary)) return []
    seen.add(summary)
    const value = summary.exports.get(name)
    return value ? resolve(value) : summary.stars.flatMap(star => resolveExport(star, name, seen))
  }

  function resolveMember(object: Resolved, name: string, seen = new Set<Resolved>()): Resolved[] {
    if (object.kind === 'import') return resolveExport(object, name)
    if (object.kind === 'function') {
      if (name === 'bind') return [newFunction(object)]
      return object === BROKEN || name === 'call' || name === 'apply' ? [object] : []
    }
    const value = object.members.get(name)
    if (value) return resolve(value)
    if (seen.has(object)) return []
    seen.add(object)
    return object.spreads.flatMap(resolve).flatMap(spread => resolveMember(spread, name, seen))
  }

  function resolveResult(call: Call): Resolved[] {
    const callees = resolveCallees(call)
    // An unknown function is taken to wrap what it is given, as defineComponent and defineStore do.
    if (!callees.length) return call.args.flatMap(resolve)
    return callees.flatMap((callee) => {
      if (callee === BROKEN) return [callee]
      // Calling the options of a Pinia store gives its actions.
      return callee.kind === 'function' ? resolve(callee.returns) : resolveMember(callee, 'actions')
    })
  }

  function resolveCallees({ callee, args }: Call): Resolved[] {
    const callees = resolve(callee)
    for (const { params } of callees.filter(value => value.kind === 'function')) {
      args.forEach((arg, index) => {
        // Extra arguments go to the last parameter, which may be a rest.
        const param = params[index] ?? params.at(-1)
        if (!param || argsOf.get(param)?.has(arg)) return
        argsOf.set(param, (argsOf.get(param) ?? new Set<Value>()).add(arg))
        learned = true
      })
    }
    return callees
  }

  function runsCallbacks({ callee, args }: Call): boolean {
    const name = 'name' in callee ? callee.name : ''
    if (name !== 'watch') return !DEFERS.test(name)
    return args.slice(2).flatMap(resolve).some(options => options.kind === 'object' && options.members.has('immediate'))
  }

  // An argument found late changes what was resolved early, so search until nothing new turns up.
  do {
    learned = false
    resolved = new Map()
    const reached = new Set([component, member(component, 'setup'), member(component, 'asyncData')].flatMap(resolve))
    for (const value of reached) {
      if (value === TARGET || value === BROKEN) return true
      for (const call of value.kind === 'function' ? value.calls : []) {
        const callees = resolveCallees(call)
        const callbacks = !callees.length && runsCallbacks(call) ? call.args.flatMap(resolve) : []
        for (const next of [...callees, ...callbacks]) reached.add(next)
      }
    }
  } while (learned)
  return false
}
