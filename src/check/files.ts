import { readFileSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import { resolveModulePath } from 'exsolve'
import { dirname, extname, isAbsolute, normalize, relative, resolve } from 'pathe'
import { resolveAlias } from 'pathe/utils'
import type { Summary } from './graph'
import { summarise } from './summarise'

/** Summaries by file, kept from one check to the next. */
export type Cache = Map<string, { source: string, summary?: Summary }>

export interface Files {
  resolve: (source: string, importer: string) => string | undefined
  /** Nothing if the file cannot be read or analysed. */
  read: (file: string) => Summary | undefined
}

const EXTENSIONS = ['.ts', '.js', '.mjs', '.mts', '.tsx', '.jsx', '.vue', '.cts', '.cjs']

export function isScript(file: string): boolean {
  return EXTENSIONS.includes(extname(file))
}

export function isInstalled(file: string, root: string): boolean {
  return relative(root, file).split('/').includes('node_modules')
}

/** The files as they are on disk now. Each is resolved and read at most once. */
export function openFiles(alias: Record<string, string>, cache: Cache): Files {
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
    read: file => remember(summaries, file, () => {
      const source = readFileSync(file, 'utf8')
      if (cache.get(file)?.source !== source) cache.set(file, { source, summary: summarise(source, file) })
      return cache.get(file)?.summary
    }),
  }
}

function resolveFile(id: string, importer: string): string | undefined {
  const options = { from: pathToFileURL(importer), extensions: EXTENSIONS, suffixes: ['', '/index'], cache: false, try: true }
  let file = resolveModulePath(id, options)
  // TypeScript lets `./file.js` name `./file.ts`.
  if (!file && /\.[cm]?jsx?$/.test(id)) file = resolveModulePath(id.replace(/\.\w+$/, ''), options)
  return file && normalize(file)
}

/** Nothing if `compute` throws, for whatever reason: the check must never be what stops a build. */
export function attempt<Value>(compute: () => Value): Value | undefined {
  try {
    return compute()
  }
  catch {
    return undefined
  }
}

export function remember<Value>(map: Map<string, Value | undefined>, key: string, compute: () => Value): Value | undefined {
  if (!map.has(key)) map.set(key, attempt(compute))
  return map.get(key)
}
