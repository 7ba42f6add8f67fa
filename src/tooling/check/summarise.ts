import { parse as parseSFC } from '@vue/compiler-sfc'
import { extname } from 'pathe'
import { analyse } from '../app-files/parse'
import type { Summary } from './graph'
import { collectMentions } from './mentions'
import { findTemplateUses } from './tags'

/** Returns nothing if the file cannot be analysed. */
export function summarise(source: string, file: string): Summary | undefined {
  const code = source.replace(/^\uFEFF/, '')
  if (extname(file) !== '.vue') return analyse(code, extname(file), parsed => collectMentions(parsed, file))

  // Of the template only the tags play a part, so its expressions are not parsed.
  const { descriptor, errors } = parseSFC(code, { sourceMap: false, templateParseOptions: { prefixIdentifiers: false } })
  if (errors.length) return

  const { script, scriptSetup } = descriptor
  // Vue 3.6 takes `<script vapor>` for a setup, but the compiler that we get may be older.
  if (script?.attrs.vapor) return

  const head = script?.src ? `export { default } from ${JSON.stringify(script.src)}` : script?.content ?? ''
  // Both blocks share one scope.
  const joined = `${head}\n;${scriptSetup?.content ?? ''}`
  const language = (scriptSetup ?? script)?.lang ?? 'js'
  const setupStart = scriptSetup ? head.length : undefined
  return analyse(joined, language, parsed => collectMentions(parsed, file, { setupStart, template: findTemplateUses(descriptor.template) }))
}
