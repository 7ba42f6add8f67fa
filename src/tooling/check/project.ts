import { isHTMLTag, isMathMLTag, isSVGTag } from '@vue/shared'
import { join } from 'pathe'
import type { Import as AutoImport } from 'unimport'
import { ALIAS, CALL, COMPOSABLES, PROVIDE } from '../public-names'
import { isScript } from '../app-files/read'
import { indexComponents } from './components'
import type { RegisteredComponent } from './components'
import { isInstalled, remember } from './files'
import type { Files } from './files'
import { declarationOf, importOf } from './graph'
import type { ComponentName, Declaration, Global, Import, LayoutName, Mention, Summary } from './graph'

export interface ProjectOptions {
  rootDir: string
  /** Count as the project even where they are inside node_modules. */
  layerDirs: string[]
  autoImports: AutoImport[]
  components: RegisteredComponent[]
  /** The file of each layout, by its name. */
  layouts: Record<string, { file: string }>
  isCustomElement?: (tag: string) => unknown
  /** The files of the app's plugins. */
  plugins: string[]
  /** The `checkComposableCalled` option. */
  names: true | string[]
  /** The folder of our runtime. */
  runtimeDir: string
}

/** A name is the call, or the check cannot rule that out. */
export const MAY_CALL = 'may call'

/** Stands for our `providePageState`. */
export const PROVIDER = declarationOf()

/** What a name leads to, its declaration first. */
type Targets = Mention[] | typeof MAY_CALL

export interface Project {
  /** Follows a name into another file. */
  follow: (mention: Exclude<Mention, Declaration>) => Targets
}

// These never make the call, and are too large to read for nothing.
const FRAMEWORK_PACKAGE = /^(?:vue|vue-router|vue-demi|nuxt|#app|#build|@vue)(?:\/|$)|^node:/
const FRAMEWORK_FILE = /\/node_modules\/nuxt[^/]*\/dist\/(?:app|pages|head)\//
const ASSET_FILE = /\.(?:json5?|ya?ml|md|txt|[ps]?css|sass|less|styl|svg|png|jpe?g|gif|webp|avif|ico|woff2?|mp[34]|webm|pdf)$/
const ASSET_QUERY = /\?(?:raw|url|inline|component|worker)\b/

const isFramework = (source: string): boolean => FRAMEWORK_PACKAGE.test(source) || FRAMEWORK_FILE.test(source)
const isAsset = (source: string): boolean => ASSET_FILE.test(source) || ASSET_QUERY.test(source)
const isPackage = (source: string): boolean => !/^[.#/]/.test(source)

export function openProject(files: Files, options: ProjectOptions): Project {
  const { rootDir, layerDirs, autoImports, layouts, isCustomElement, plugins, names, runtimeDir } = options
  const findComponents = indexComponents(options.components)
  const listed = new Set(names === true ? [CALL] : names)
  const rootFile = join(rootDir, 'index')
  const autoImportsByName = new Map(autoImports.filter(({ type }) => !type).map(entry => [entry.as ?? entry.name, entry]))
  const ownPlugins = plugins.filter(isOwn).map(plugin => importOf(rootFile, plugin, 'default'))
  const ourFiles = Object.values(COMPOSABLES).map(file => join(runtimeDir, file))
  const followed = new Map<string, Targets | undefined>()

  function isOwn(file: string): boolean {
    return !isInstalled(file, rootDir) || layerDirs.some(dir => file.startsWith(dir) && !isInstalled(file, dir))
  }

  /** For what `file` does that the check cannot read. A package gets no benefit of the doubt, or every page that uses one would pass. */
  function doubt(file: string): Targets {
    return isOwn(file) ? MAY_CALL : []
  }

  /** Our own name counts only where it leads to our function. */
  function isListedByUser(name: string): boolean {
    return name !== CALL && listed.has(name)
  }

  function followImport({ importer, source, name }: Import): Targets {
    if (isListedByUser(name)) return MAY_CALL
    if (source === undefined) return doubt(importer)

    const isOurs = source === ALIAS || ourFiles.some(file => source.startsWith(file))
    if (isOurs) return followOurs(name)
    if (source === '#imports') return name === '*' ? doubt(importer) : followGlobal({ kind: 'global', importer, name })
    if (source === '#components') return name === '*' ? doubt(importer) : followComponent({ kind: 'component', importer, name })
    if (isFramework(source)) return followFramework(importer, name)
    if (isAsset(source) || (isPackage(source) && !isOwn(importer))) return []

    const file = files.resolve(source, importer)
    if (!file || !isScript(file)) return doubt(importer)
    const summary = files.read(file)
    if (!summary) return doubt(file)
    // A package that is imported whole may export a listed name in a way that only running it shows.
    if (name === '*' && !isOwn(file) && names !== true) return doubt(importer)
    return findExports(summary, name)
  }

  function followOurs(name: string): Targets {
    if (listed.has(CALL) && (name === CALL || name === '*')) return MAY_CALL
    return name === PROVIDE || name === '*' ? [PROVIDER] : []
  }

  /** Two functions of the framework hand out the project's own code. */
  function followFramework(importer: string, name: string): Targets {
    if (name === 'inject') return doubt(importer)
    return name === 'useNuxtApp' && isOwn(importer) ? ownPlugins : []
  }

  function followGlobal({ importer, name }: Global): Targets {
    if (isListedByUser(name)) return MAY_CALL
    const entry = autoImportsByName.get(name)
    if (!entry) return []
    // What the framework hands out depends on who asks. Any other auto-import is the same for all.
    return follow(importOf(isFramework(entry.from) ? importer : rootFile, entry.from, entry.name))
  }

  function followComponent({ importer, name, isLocal }: ComponentName): Targets {
    const found = findComponents(name)
    if (found) return found.map(component => importOf(rootFile, component.filePath, component.export ?? 'default'))
    // `is` may name an element. Any other name may be that of a component that a plugin registers.
    const isElement = isHTMLTag(name) || isSVGTag(name) || isMathMLTag(name) || isCustomElement?.(name)
    return isLocal || isElement ? [] : doubt(importer)
  }

  function followLayout({ name }: LayoutName): Targets {
    const possible = name !== undefined && Object.hasOwn(layouts, name) ? [layouts[name]!] : Object.values(layouts)
    return possible.map(({ file }) => importOf(rootFile, file, 'default'))
  }

  function follow(mention: Exclude<Mention, Declaration>): Targets {
    if (mention.kind === 'component') return followComponent(mention)
    if (mention.kind === 'layout') return followLayout(mention)
    if (mention.kind === 'global') return followGlobal(mention)
    const key = [mention.importer, mention.source, mention.name].join('\0')
    return remember(followed, key, () => followImport(mention)) ?? MAY_CALL
  }

  return { follow }
}

function findExports({ exports, stars, effects }: Summary, name: string): Mention[] {
  const throughStars = stars.map(star => ({ ...star, name }))
  if (name === '*') return [...exports.values(), ...throughStars, effects]
  const exported = exports.get(name)
  return exported ? [exported, effects] : [...throughStars, effects]
}
