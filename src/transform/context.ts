import MagicString from 'magic-string'
import type { Node } from 'oxc-parser'
import { walk } from 'oxc-walker'
import type { ScopeTracker } from 'oxc-walker'
import { COMPOSABLES } from '../names'
import { isFunction, nameOf, parseScript } from '../parse'

interface Frame {
  body: Node
  /** Set once the function, or one inside it, uses a composable. */
  captures?: boolean
}

const PROMISE_METHODS = /^(?:then|catch|finally)$/
// What Vue and Nuxt wrap each `await` in, to restore their own context.
const AWAIT_HELPERS = /^_*(?:withAsyncContext|executeAsync)$/

/**
 * Makes each function that uses our composables capture its context on entry, and binds them to it:
 *
 *     async function load() { const context = captureContext(); await …; renderPageDependencies.bind(context)() }
 *
 * `runtime` is the file that exports `captureContext`. Returns nothing if there is nothing to change.
 */
export function transformContext(code: string, extension: string, runtime: string): MagicString | undefined {
  const parsed = parseScript(code, extension)
  if (!parsed) return
  const { program, scopeTracker } = parsed
  const output = new MagicString(code)
  const frames: Frame[] = []
  const continuations = new Set<Node>()
  let prefix = '__pageContext'
  while (code.includes(prefix)) prefix += '_'

  walk(program, {
    scopeTracker,
    enter(node, parent, { key }) {
      if (node.type === 'CallExpression' && continuesCaller(node.callee)) {
        for (const argument of node.arguments) continuations.add(argument)
      }
      if (key === 'body' && isFunction(parent) && !continuations.has(parent)) frames.push({ body: node })

      if (frames.length && node.type === 'Identifier' && parent?.type === 'CallExpression' && isComposable(node.name, scopeTracker)) {
        // Handed to a promise it is as good as called. Any other function may keep it for a later page.
        if (key !== 'callee' && !continuations.has(node)) return
        output.appendLeft(node.end, `.bind(${prefix}${frames.length})`)
        for (const frame of frames) frame.captures = true
      }
    },
    leave(node) {
      if (frames.at(-1)?.body !== node) return
      const depth = frames.length
      if (!frames.pop()!.captures) return
      const capture = `const ${prefix}${depth} = ${prefix}(${depth > 1 ? prefix + (depth - 1) : ''});`
      if (node.type === 'BlockStatement') {
        const directive = node.body.findLast(statement => 'directive' in statement && statement.directive)
        output.appendLeft(directive?.end ?? node.start + 1, directive ? `;${capture}` : capture)
      }
      else {
        output.prependRight(node.start, `{${capture}return `).appendLeft(node.end, '}')
      }
    },
  })

  // Imports are hoisted, and at the end this one displaces no shebang or pragma.
  if (output.hasChanged()) return output.append(`\nimport { captureContext as ${prefix} } from ${JSON.stringify(runtime)};\n`)
}

/** True if a callback given to `callee` is just a later part of the function around it, and so shares its context. */
function continuesCaller(callee: Node): boolean {
  return callee.type === 'MemberExpression'
    ? PROMISE_METHODS.test(nameOf(callee.property, callee.computed) ?? '')
    : AWAIT_HELPERS.test(nameOf(callee) ?? '')
}

function isComposable(name: string, scopeTracker: ScopeTracker): boolean {
  const declaration = scopeTracker.getDeclaration(name)
  if (!declaration) return Object.hasOwn(COMPOSABLES, name)
  return declaration.node.type === 'ImportSpecifier' && Object.hasOwn(COMPOSABLES, nameOf(declaration.node.imported)!)
}
