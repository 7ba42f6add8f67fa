import { join } from 'pathe'
import type { Import as AutoImport } from 'unimport'
import { ALIAS, CALL } from '../names'
import { isInstalled, isScript, remember } from './files'
import type { Files } from './files'
import type { Global, Import, Mention } from './graph'

export interface ProjectOptions {
  rootDir: string
  /** Count as the project even where they are inside node_modules. */
  layerDirs: string[]
  autoImports: AutoImport[]
  /** The files of the app's plugins. */
  plugins: string[]
  /** The `checkComposableCalled` option. */
  names: true | string[]
  /** Our file that exports the call, without its extension. */
  callFile: string
}

export interface Project {
  /** What a name from another file leads to, its declaration first. `true` if it is the call, or may be. */
  follow: (mention: Import | Global) => Mention[] | true
}

// These never make the call, and are too large to read for nothing.
const FRAMEWORK = /^(?:vue|vue-router|vue-demi|nuxt|#app|#build|#components|@vue)(?:\/|$)|^node:|\/node_modules\/nuxt[^/]*\/dist\/(?:app|pages|head)\//
const ASSET = /\.(?:json5?|ya?ml|md|txt|[ps]?css|sass|less|styl|svg|png|jpe?g|gif|webp|avif|ico|woff2?|mp[34]|webm|pdf)$|\?(?:raw|url|inline|component|worker)\b/

export function openProject(files: Files, { rootDir, layerDirs, autoImports, plugins, names, callFile }: ProjectOptions): Project {
  const listed = new Set(names === true ? [CALL] : names)
  const rootFile = join(rootDir, 'index')
  const autoImportsByName = new Map(autoImports.filter(({ type }) => !type).map(entry => [entry.as ?? entry.name, entry]))
  const followed = new Map<string, Mention[] | true | undefined>()
  const isOwn = (file: string): boolean => !isInstalled(file, rootDir) || layerDirs.some(dir => file.startsWith(dir) && !isInstalled(file, dir))
  const ownPlugins = plugins.filter(isOwn).map(source => ({ importer: rootFile, source, name: 'default' }))

  function followImport({ importer, source, name }: Import): Mention[] | true {
    // Our own name counts only where it leads to our function.
    if (name !== CALL && listed.has(name)) return true
    if (source === ALIAS || source?.startsWith(callFile)) return (name === CALL || name === '*') && listed.has(CALL) ? true : []
    // A package gets no benefit of the doubt, or every page that uses one would pass.
    const unknown = isOwn(importer) || []
    if (source === undefined) return unknown
    if (source === '#imports') return name === '*' ? unknown : follow({ importer, global: name })
    if (FRAMEWORK.test(source)) return name === 'inject' ? unknown : name === 'useNuxtApp' && isOwn(importer) ? ownPlugins : []
    if (ASSET.test(source) || (!isOwn(importer) && !/^[.#/]/.test(source))) return []

    const file = files.resolve(source, importer)
    if (!file || !isScript(file)) return unknown
    const summary = files.read(file)
    if (!summary) return isOwn(file) || []
    if (name === '*' && !isOwn(file) && names !== true) return unknown
    const exported = name === '*' ? [...summary.exports.values()] : [summary.exports.get(name) ?? []].flat()
    const starred = name === '*' || !exported.length ? summary.stars.map(star => ({ ...star, name })) : []
    return [...exported, ...starred, summary.effects]
  }

  function follow(mention: Import | Global): Mention[] | true {
    if (!('global' in mention)) return remember(followed, `${mention.importer}\0${mention.source}\0${mention.name}`, () => followImport(mention)) ?? true
    const { importer, global } = mention
    if (global !== CALL && listed.has(global)) return true
    const entry = autoImportsByName.get(global)
    if (!entry) return []
    return FRAMEWORK.test(entry.from) ? followImport({ importer, source: entry.from, name: entry.name }) : follow({ importer: rootFile, source: entry.from, name: entry.name })
  }

  return { follow }
}
