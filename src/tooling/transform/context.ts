import MagicString from 'magic-string'
import type { ScopeTracker } from 'oxc-walker'
import { ALIAS, COMPOSABLES } from '../public-names'
import { analyse, nameOf } from '../app-files/parse'
import type { Entrance } from './entrances'
import { findBodies } from './bodies'
import type { Body } from './bodies'

export interface TransformOptions {
  /** The file that exports `captureContext`. */
  runtime: string
  /** Names of the project's own whose calls Nuxt rewrites, and must therefore find as they were written. */
  keyed?: Array<{ name: string }>
}

/**
 * Makes each function that uses our composables capture its context on entry, and binds them to it:
 *
 *     async function load() { const context = captureContext(); await …; bindContext(renderPageDependencies, context)() }
 *
 * Returns nothing if there is nothing to change, or if the code cannot be analysed.
 */
export function transformContext(code: string, extension: string, { runtime, keyed = [] }: TransformOptions): MagicString | undefined {
  const found = analyse(code, extension, parsed => findBodies(parsed, name => mayBeOurs(name, parsed.scopeTracker, keyed)))
  if (!found?.uses.length) return

  // Every name that we add starts with this, and the user's code has none that does.
  let prefix = '__pageContext'
  while (code.includes(prefix)) prefix += '_'
  const contextAt = (depth: number): string => `${prefix}${depth}`
  const chain = (depth: number): string => `${prefix}Chain(${contextAt(depth)})`

  /** The expression for the context of code that is entered from the body at `outerDepth`. */
  function capture(outerDepth: number, entrance: Entrance): string {
    if (outerDepth === 0) return `${prefix}()`
    const outer = contextAt(outerDepth)
    switch (entrance) {
      case 'called': return `${prefix}Continue(${outer})`
      case 'chained': return `${prefix}Continue(${outer}, true)`
      case 'unknown': return `${prefix}(${outer})`
    }
  }

  const output = new MagicString(code)
  for (const { node, depth, entrance } of found.uses) {
    const context = { called: contextAt(depth), chained: chain(depth), unknown: capture(depth, entrance) }[entrance]
    output.prependRight(node.start, `${prefix}Bind(`).appendLeft(node.end, `, ${context})`)
  }
  for (const { fn, node, depth, entrance, isWrittenInChain, pauses } of found.bodies) {
    for (const { start, end } of pauses) output.prependRight(start, ` ${prefix}Pause(${contextAt(depth)}, `).appendLeft(end, ')')
    prependStatement(output, node, `const ${contextAt(depth)} = ${capture(depth - 1, entrance)};`)
    // The callback sees the outer variable as it was when the callback was chained.
    if (isWrittenInChain && depth > 1) {
      output.prependRight(fn.start, `(${contextAt(depth - 1)} => `).appendLeft(fn.end, `)(${chain(depth - 1)})`)
    }
  }

  const imports = [
    `captureContext as ${prefix}`,
    `continueContext as ${prefix}Continue`,
    `chainContext as ${prefix}Chain`,
    `bindContext as ${prefix}Bind`,
    `pauseContext as ${prefix}Pause`,
  ]
  // Imports are hoisted, and at the end this one displaces no shebang or pragma.
  return output.append(`\nimport { ${imports.join(', ')} } from ${JSON.stringify(runtime)};\n`)
}

function prependStatement(output: MagicString, body: Body['node'], statement: string): void {
  if (body.type !== 'BlockStatement') {
    output.prependRight(body.start, `{${statement}return `).appendLeft(body.end, '}')
    return
  }
  // "use strict" counts only at the very start of a body.
  const directive = body.body.findLast(first => 'directive' in first && first.directive)
  if (directive) output.appendLeft(directive.end, `;${statement}`)
  else output.appendLeft(body.start + 1, statement)
}

/** Any file may re-export ours, and any auto-import may replace it. So `bindContext` has the last word. */
function mayBeOurs(local: string, scopeTracker: ScopeTracker, keyed: Array<{ name: string }>): boolean {
  const declaration = scopeTracker.getDeclaration(local)
  if (declaration && declaration.node.type !== 'ImportSpecifier') return false

  const name = declaration?.node.type === 'ImportSpecifier' ? nameOf(declaration.node.imported) : local
  if (!name || !Object.hasOwn(COMPOSABLES, name)) return false

  const isFromOurAlias = declaration?.type === 'Import' && declaration.importNode.source.value === ALIAS
  return isFromOurAlias || !keyed.some(other => other.name === name)
}
