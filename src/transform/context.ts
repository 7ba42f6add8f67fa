import MagicString from 'magic-string'
import type { ScopeTracker } from 'oxc-walker'
import { ALIAS, COMPOSABLES } from '../names'
import { analyse, nameOf } from '../parse'
import { findFrames } from './frames'
import type { Frame, Use } from './frames'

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
  const found = analyse(code, extension, parsed => findFrames(parsed, name => mayBeOurs(name, parsed.scopeTracker, keyed)))
  if (!found?.uses.length) return

  const output = new MagicString(code)
  let prefix = '__pageContext'
  while (code.includes(prefix)) prefix += '_'
  function capture(outerDepth: number, entrance?: Use['entrance']): string {
    if (!outerDepth) return `${prefix}()`
    const helper = entrance === 'called' || entrance === 'chained' ? `${prefix}Continue` : prefix
    return `${helper}(${prefix}${outerDepth}${entrance === 'chained' || entrance === 'registered' ? ', true' : ''})`
  }

  for (const { node, depth, entrance } of found.uses) {
    output.prependRight(node.start, `${prefix}Bind(`).appendLeft(node.end, `, ${entrance ? capture(depth, entrance) : prefix + depth})`)
  }
  for (const { body, depth, entrance, pauses } of found.frames) {
    for (const { start, end } of pauses) output.prependRight(start, ` ${prefix}Pause(${prefix}${depth}, `).appendLeft(end, ')')
    prependStatement(output, body, `const ${prefix}${depth} = ${capture(depth - 1, entrance)};`)
  }
  // Imports are hoisted, and at the end this one displaces no shebang or pragma.
  return output.append(`\nimport { captureContext as ${prefix}, continueContext as ${prefix}Continue, bindContext as ${prefix}Bind, pauseContext as ${prefix}Pause } from ${JSON.stringify(runtime)};\n`)
}

function prependStatement(output: MagicString, body: Frame['body'], statement: string): void {
  if (body.type !== 'BlockStatement') return void output.prependRight(body.start, `{${statement}return `).appendLeft(body.end, '}')
  const directive = body.body.findLast(statement => 'directive' in statement && statement.directive)
  output.appendLeft(directive?.end ?? body.start + 1, directive ? `;${statement}` : statement)
}

/** Any file may re-export ours, and any auto-import may replace it. So `bindContext` has the last word. */
function mayBeOurs(local: string, scopeTracker: ScopeTracker, keyed: Array<{ name: string }>): boolean {
  const declaration = scopeTracker.getDeclaration(local)
  const name = !declaration ? local : declaration.node.type === 'ImportSpecifier' && nameOf(declaration.node.imported)
  if (!name || !Object.hasOwn(COMPOSABLES, name)) return false
  return (declaration?.type === 'Import' && declaration.importNode.source.value === ALIAS) || !keyed.some(other => other.name === name)
}
