import { parse as parseSFC } from '@vue/compiler-sfc'
import { extname } from 'pathe'
import { parseScript } from '../parse'
import { collectValues } from './collect'
import { onlyRedirects } from './redirects'
import { newObject } from './values'
import type { Summary } from './values'

/** Returns nothing if the file has a syntax error. */
export function summarise(source: string, file: string): Summary | undefined {
  const code = source.replace(/^\uFEFF/, '')
  if (extname(file) !== '.vue') return summariseScript(code, extname(file), file)

  // The template's expressions play no part, so they are not parsed.
  const { descriptor: { script, scriptSetup }, errors } = parseSFC(code, { sourceMap: false, templateParseOptions: { prefixIdentifiers: false } })
  if (errors.length) return
  const head = script?.src ? `export { default } from ${JSON.stringify(script.src)}` : script?.content ?? ''
  const lang = (scriptSetup ?? script)?.lang ?? 'js'
  // Both blocks share one scope.
  return scriptSetup ? summariseScript(`${head}\n;${scriptSetup.content}`, lang, file, head.length) : summariseScript(head, lang, file)
}

function summariseScript(code: string, extension: string, file: string, setupStart?: number): Summary | undefined {
  const parsed = parseScript(code, extension)
  if (!parsed) return
  const { exports, stars, setup } = collectValues(parsed, file, setupStart)
  if (setupStart !== undefined) exports.set('default', newObject({ setup }))
  return { exports, stars, redirects: onlyRedirects(parsed.program) }
}
