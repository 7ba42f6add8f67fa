// What the components in a template stand for, as far as the file's own script can tell.
import { camelize, capitalize } from '@vue/shared'
import type { Program } from 'oxc-parser'
import { toComponentId } from './components'
import { optionsOf } from './deferred'
import { importOf } from './graph'
import type { Mention } from './graph'
import type { TemplateUse } from './tags'

/** `lookUp` must be in the scope of the whole file. */
export function mentionTemplate(uses: TemplateUse[], program: Program, importer: string, lookUp: (name: string) => Mention): Mention[] {
  const registered = listRegistered(program)
  const unknown = importOf(importer, undefined, '*')

  function mentionTag(name: string): Mention[] {
    // The compiler tries these spellings, and takes `<Form.Field>` from the variable `Form`.
    const [variable = name] = name.split('.')
    const bindings = [variable, camelize(variable), capitalize(camelize(variable))].map(lookUp).filter(({ kind }) => kind !== 'global')
    const isLocal = bindings.length > 0 || registered.includes(toComponentId(name))
    // A binding may be only a type, which leaves the tag to Nuxt.
    return [...bindings, { kind: 'component', importer, name, isLocal }]
  }

  function mentionUse(use: TemplateUse): Mention[] {
    if (use.kind === 'tag') return mentionTag(use.name)
    if (use.kind === 'layout') return [{ kind: 'layout', name: use.name }]
    const variable = use.kind === 'variable' ? lookUp(use.name) : undefined
    // Any other variable may hold any component, or its name.
    return [variable?.kind === 'import' && variable.source?.match(/\.vue$|^#components$/) ? variable : unknown]
  }

  return uses.flatMap(mentionUse)
}

/** The `components` option. Its values count already, as all of the options do. */
function listRegistered({ body }: Program): string[] {
  const options = body.flatMap(statement => statement.type === 'ExportDefaultDeclaration' ? optionsOf(statement.declaration) : [])
  const components = options.find(({ name }) => name === 'components')
  return optionsOf(components?.value).map(({ name }) => toComponentId(name))
}
