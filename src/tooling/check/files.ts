import { pathToFileURL } from 'node:url'
import { resolveModulePath } from 'exsolve'
import { dirname, isAbsolute, normalize, relative, resolve } from 'pathe'
import { resolveAlias } from 'pathe/utils'
import { attempt, SCRIPT_EXTENSIONS } from '../app-files/read'
import type { Summary } from './graph'

/** Kept from one check to the next, so that only changed files are read again. */
export type ReadSummary = (file: string) => Summary | undefined

export interface Files {
  resolve: (source: string, importer: string) => string | undefined
  /** Nothing if the file cannot be read or analysed. */
  read: (file: string) => Summary | undefined
}

export function isInstalled(file: string, root: string): boolean {
  return relative(root, file).split('/').includes('node_modules')
}

/** The files as they are on disk now. Each is resolved and read at most once. */
export function openFiles(alias: Record<string, string>, readSummary: ReadSummary): Files {
  const paths = new Map<string, string | undefined>()
  const summaries = new Map<string, Summary | undefined>()
  return {
    resolve(source, importer) {
      const aliased = resolveAlias(source, alias)
      const isRelative = /^\.\.?(?:\/|$)/.test(aliased)
      const id = isRelative ? resolve(dirname(importer), aliased) : aliased
      // A package's name may lead to another file from each folder.
      const key = isAbsolute(id) ? id : `${dirname(importer)}\0${id}`
      return remember(paths, key, () => resolveFile(id, importer))
    },
    read: file => remember(summaries, file, () => readSummary(file)),
  }
}

function resolveFile(id: string, importer: string): string | undefined {
  const options = { from: pathToFileURL(importer), extensions: SCRIPT_EXTENSIONS, suffixes: ['', '/index'], cache: false, try: true }
  let file = resolveModulePath(id, options)
  // TypeScript lets `./file.js` name `./file.ts`.
  if (!file && /\.[cm]?jsx?$/.test(id)) file = resolveModulePath(id.replace(/\.\w+$/, ''), options)
  return file && normalize(file)
}

export function remember<Value>(map: Map<string, Value | undefined>, key: string, compute: () => Value): Value | undefined {
  if (!map.has(key)) map.set(key, attempt(compute))
  return map.get(key)
}
