import { readFileSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import { resolveModulePath } from 'exsolve'
import { dirname, extname, isAbsolute, join, normalize, relative, resolve } from 'pathe'
import { resolveAlias } from 'pathe/utils'
import type { Import as AutoImport } from 'unimport'
import { CALL } from '../names'
import type { Project } from './reach'
import { summarise } from './summarise'
import type { Import, Summary } from './values'

export interface ProjectOptions {
  rootDir: string
  /** Read even where they are inside node_modules. */
  layerDirs: string[]
  alias: Record<string, string>
  autoImports: AutoImport[]
  /** The `checkComposableCalled` option. */
  names: true | string[]
  /** Our file that exports the call, without its extension. */
  callFile: string
  /** Summaries by file, kept from one check to the next. */
  cache: Map<string, { source: string, summary?: Summary }>
}

export interface FileProject extends Project {
  resolve: (source: string, importer?: string) => string | undefined
  read: (file: string) => Summary | 'broken'
}

const EXTENSIONS = ['.ts', '.js', '.mjs', '.mts', '.tsx', '.jsx', '.vue', '.cts', '.cjs']

export function isScript(file: string): boolean {
  return EXTENSIONS.includes(extname(file))
}

export function isInstalled(file: string, root: string): boolean {
  return relative(root, file).split('/').includes('node_modules')
}

/** The project as it is on disk now. Each file is resolved and read at most once. */
export function openProject({ rootDir, layerDirs, alias, autoImports, names, callFile, cache }: ProjectOptions): FileProject {
  const listed = names === true ? [CALL] : names
  const rootFile = join(rootDir, 'index')
  const autoImportsByName = new Map(autoImports.filter(({ type }) => !type).map(entry => [entry.as ?? entry.name, entry]))
  const paths = new Map<string, string | undefined>()
  const summaries = new Map<string, Summary | 'broken'>()
  const imports = new Map<string, Import>()

  const project: FileProject = {
    // Our own name counts only where it leads to our function.
    names: new Set(listed.filter(name => name !== CALL)),

    autoImport(name) {
      const entry = autoImportsByName.get(name)
      if (!entry) return
      if (entry.name === CALL && entry.from.startsWith(callFile)) return listed.includes(CALL) ? 'target' : undefined
      // The search tells values apart by identity.
      return remember(imports, name, () => ({ kind: 'import', importer: rootFile, source: entry.from, name: entry.name }))
    },

    load(from) {
      const file = project.resolve(from.source, from.importer)
      if (!file || !isScript(file)) return
      if (!isInstalled(file, rootDir) || layerDirs.some(dir => file.startsWith(dir) && !isInstalled(file, dir))) return project.read(file)
    },

    resolve(source, importer = rootFile) {
      const aliased = resolveAlias(source, alias)
      const id = /^\.\.?(?:\/|$)/.test(aliased) ? resolve(dirname(importer), aliased) : aliased
      return remember(paths, isAbsolute(id) ? id : `${dirname(importer)}\0${id}`, () => {
        const options = { from: pathToFileURL(importer), extensions: EXTENSIONS, suffixes: ['', '/index'], cache: false, try: true }
        // TypeScript lets `./file.js` name `./file.ts`.
        const file = resolveModulePath(id, options) ?? (/\.[cm]?jsx?$/.test(id) ? resolveModulePath(id.replace(/\.\w+$/, ''), options) : undefined)
        return file && normalize(file)
      })
    },

    read(file) {
      return remember(summaries, file, () => {
        const source = readFileSync(file, 'utf8')
        if (cache.get(file)?.source !== source) cache.set(file, { source, summary: summarise(source, file) })
        return cache.get(file)!.summary ?? 'broken'
      })
    },
  }
  return project
}

function remember<Key, Value>(map: Map<Key, Value>, key: Key, compute: () => Value): Value {
  if (!map.has(key)) map.set(key, compute())
  return map.get(key)!
}
