import { parseSync } from 'oxc-parser'
import type { ArrowFunctionExpression, Function as FunctionNode, Node, Program } from 'oxc-parser'
import { ScopeTracker, walk } from 'oxc-walker'

export type FunctionLike = FunctionNode | ArrowFunctionExpression

export interface Parsed {
  program: Program
  /** Knows every declaration already, so hoisted and shadowed names resolve during the next walk. */
  scopeTracker: ScopeTracker
}

/** Parses `code` for `analyser`. Returns nothing if it has a syntax error, or nests deeper than a walk can go. */
export function analyse<Result>(code: string, extension: string, analyser: (parsed: Parsed) => Result): Result | undefined {
  try {
    const parsed = parseScript(code, extension)
    return parsed && analyser(parsed)
  }
  catch (error) {
    if (!(error instanceof RangeError)) throw error
  }
}

function parseScript(code: string, extension: string): Parsed | undefined {
  // `<T>value` is a cast only in plain TypeScript. Everything else may hold JSX.
  const lang = /^\.?[cm]?ts$/.test(extension) ? 'ts' : 'tsx'
  const { program, errors } = parseSync('file', code, { lang, sourceType: 'module' })
  if (errors.length) return
  const scopeTracker = new ScopeTracker({ preserveExitedScopes: true })
  walk(program, { scopeTracker })
  scopeTracker.freeze()
  return { program, scopeTracker }
}

export function isFunction(node: Node | null): node is FunctionLike {
  return node?.type === 'FunctionDeclaration' || node?.type === 'FunctionExpression' || node?.type === 'ArrowFunctionExpression'
}

/** The name in `a.name`, `a['name']`, `{ name: 1 }` or `import { name }`, if it is fixed. */
export function nameOf(key: Node, computed = false): string | undefined {
  if (key.type === 'Literal') return String(key.value)
  if (!computed && (key.type === 'Identifier' || key.type === 'PrivateIdentifier')) return key.name
}
