import type { Node } from 'oxc-parser'
import { isReferenceIdentifier, walk } from 'oxc-walker'
import type { ScopeTrackerNode } from 'oxc-walker'
import { isFunction, nameOf } from '../app-files/parse'
import type { Parsed } from '../app-files/parse'
import { findDeferred } from './deferred'
import { declarationOf, importOf, renderedOf } from './graph'
import type { Declaration, Mention, Summary } from './graph'
import { findStarts } from './leaves'
import { asDynamicImport, asResolvedComponent, importedName, isInert, namesComponent, namesIn } from './syntax'
import type { TemplateUse } from './tags'
import { mentionTemplate } from './template-mentions'

interface SingleFileParts {
  /** The top-level code from here on is the setup. */
  setupStart?: number
  template?: TemplateUse[]
}

/** Who mentions what in one file. */
export function collectMentions({ program, scopeTracker }: Parsed, importer: string, parts: SingleFileParts = {}): Summary {
  const { setupStart = Infinity, template } = parts
  const rendered = renderedOf()
  const setup = declarationOf()
  const summary: Summary = { exports: new Map(), stars: [], effects: declarationOf(), callees: new Map(), ...findStarts(program) }
  const declarations = new Map<ScopeTrackerNode, Declaration>()
  const deferred = new Set<Node>()
  // The owners of a piece of code are the declarations that it is a part of. The innermost code is on top.
  const stack: Array<{ node: Node, owners: Declaration[] }> = []

  function lookUp(name: string): Mention {
    const found = scopeTracker.getDeclaration(name)
    if (!found) return { kind: 'global', importer, name }
    if (found.type === 'Import') return importOf(importer, found.importNode.source.value, importedName(found.node))

    const declaration = declarations.get(found) ?? { ...declarationOf(), callees: summary.callees }
    declarations.set(found, declaration)
    return declaration
  }

  function declaredBy(target: Node | null): Declaration[] {
    return namesIn(target).map(lookUp).filter(mention => mention.kind === 'declaration')
  }

  /** True for the owners of code that runs as its module loads. */
  function isModuleLevel(owners: Declaration[]): boolean {
    return owners[0] === summary.effects
  }

  /** The owners of the code in `node`, if they differ from those of the code around it. */
  function findOwners(node: Node, outer: Declaration[]): Declaration[] | undefined {
    switch (node.type) {
      case 'ExportDefaultDeclaration': {
        const hasName = node.declaration.type === 'FunctionDeclaration' || node.declaration.type === 'ClassDeclaration'
        const exported = declarationOf(hasName ? declaredBy(node.declaration) : [])
        summary.exports.set('default', exported)
        return [exported]
      }
      case 'AssignmentExpression': {
        const targets = declaredBy(node.left)
        return isModuleLevel(outer) && targets.length ? targets : [...outer, ...targets]
      }
      case 'VariableDeclarator':
        return ownersOfValue(node.init, declaredBy(node.id), outer)
      case 'FunctionDeclaration':
      case 'ClassDeclaration':
      case 'TSModuleDeclaration':
        return ownersOfValue(node, declaredBy(node.id), outer)
    }
  }

  function ownersOfValue(value: Node | null, names: Declaration[], outer: Declaration[]): Declaration[] {
    if (isFunction(value)) {
      for (const name of names) name.body = value.body
    }
    // In a function or a setup, a value is computed whether or not anything mentions it.
    const runsAnyway = !isModuleLevel(outer) && !isInert(value)
    return names.length && !runsAnyway ? names : [...outer, ...names]
  }

  function ownersOfStatement(statement: Node): Declaration[] {
    const owners = [statement.start > setupStart ? setup : summary.effects]
    return findOwners(statement, owners) ?? owners
  }

  function addRendered(owners: Declaration[]): Declaration {
    const place = renderedOf()
    for (const owner of owners) owner.mentions.push(place)
    return place
  }

  function findMention(node: Node, parent: Node | null): Mention | undefined {
    const dynamicImport = asDynamicImport(node)
    if (dynamicImport) return importOf(importer, dynamicImport.source, '*')
    const resolved = asResolvedComponent(node)
    if (resolved) return resolved.name ? { kind: 'component', importer, name: resolved.name } : importOf(importer, undefined, '*')

    const isName = node.type === 'Identifier' || node.type === 'JSXIdentifier'
    if (!isName || !isReferenceIdentifier(node, parent)) return

    const mention = lookUp(node.name)
    const isAutoImportedTag = node.type === 'JSXIdentifier' && mention.kind === 'global' && /^[A-Z]/.test(node.name)
    return isAutoImportedTag ? { kind: 'component', importer, name: node.name } : mention
  }

  function noteExports(node: Node): void {
    if (node.type === 'ExportAllDeclaration') {
      const whole = importOf(importer, node.source.value, '*')
      if (node.exported) summary.exports.set(nameOf(node.exported)!, whole)
      else summary.stars.push(whole)
    }
    if (node.type !== 'ExportNamedDeclaration') return
    for (const name of namesIn(node.declaration)) summary.exports.set(name, lookUp(name))
    for (const specifier of node.specifiers) {
      const local = nameOf(specifier.local)!
      summary.exports.set(nameOf(specifier.exported)!, node.source ? importOf(importer, node.source.value, local) : lookUp(local))
    }
  }

  walk(program, {
    scopeTracker,
    enter(node, parent, { key }) {
      if (node === program && template) rendered.mentions = mentionTemplate(template, program, importer, lookUp)
      const isStatement = parent === program
      if (isStatement) noteExports(node)
      const outer = stack.at(-1)?.owners ?? []
      // What a TypeScript namespace exports is a part of the namespace.
      if (node.type === 'ExportNamedDeclaration') outer.forEach(namespace => namespace.mentions.push(...declaredBy(node.declaration)))

      // A name that is being declared or assigned is not being used.
      const isTarget = key === 'id' || (key === 'left' && parent?.type === 'AssignmentExpression')
      if (isTarget && node.type === 'Identifier') return
      if (node.type === 'ExportSpecifier' || node.type === 'TSTypeQuery') return this.skip()

      // Code that runs later has no owner, so nothing that it mentions counts.
      for (const part of findDeferred(node, lookUp)) deferred.add(part)
      let owners: Declaration[] | undefined = []
      if (!deferred.has(node)) owners = isStatement ? ownersOfStatement(node) : findOwners(node, outer)
      if (namesComponent(node, parent)) owners = [addRendered(owners ?? outer)]
      if (owners) stack.push({ node, owners })

      const mention = findMention(node, parent)
      if (!mention) return
      if (key === 'callee') summary.callees.set(node, mention)
      // What a module calls from elsewhere as it loads does not run for each page.
      const isCalledOnLoad = key === 'callee' && isModuleLevel(outer) && !scopeTracker.getCurrentScope()
      if (isCalledOnLoad && mention.kind !== 'declaration') return
      for (const owner of owners ?? outer) owner.mentions.push(mention)
    },
    leave(node) {
      if (stack.at(-1)?.node === node) stack.pop()
    },
  })

  if (template) {
    // A `.vue` file's component is its setup, the options of a plain `<script>`, and its template.
    const options = summary.exports.get('default')
    summary.exports.set('default', declarationOf([setup, ...options ? [options] : [], rendered]))
  }
  return summary
}
