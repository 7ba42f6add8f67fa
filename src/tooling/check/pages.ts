import type { NuxtPage } from '@nuxt/schema'
import { join, relative } from 'pathe'
import { attempt, isScript } from '../app-files/read'
import { isInstalled, openFiles } from './files'
import type { ReadSummary } from './files'
import { importOf } from './graph'
import { openProject, PROVIDER } from './project'
import type { ProjectOptions } from './project'
import { createSearch, findRendered, neverRenders } from './reach'

interface Options extends ProjectOptions {
  buildDir: string
  alias: Record<string, string>
  readSummary: ReadSummary
}

// The path of a child that also matches its parent's address: empty, or one optional parameter.
const MATCHES_PARENT = /^(?::\w+(?:\(.*\))?[?*])?$/

/** The pages that lack the call, by their path from the project root. */
export function findPagesWithoutCall(pages: NuxtPage[], options: Options): string[] {
  const { rootDir, buildDir, alias, readSummary } = options
  const files = openFiles(alias, readSummary)
  const project = openProject(files, options)
  const reachesCall = createSearch(project)
  const reachesProvider = createSearch(project, PROVIDER)
  const importer = join(rootDir, 'index')

  function lacksCall(file: string): boolean {
    // Virtual, generated and installed pages are not the user's to edit.
    if (!isScript(file) || file.startsWith(`${buildDir}/`) || isInstalled(file, rootDir)) return false
    const page = files.read(file)
    const start = importOf(importer, file, 'default')
    if (!page || page.optsOut || reachesCall([start])) return false
    // Components run after their page's call, which would therefore keep what they provide out of the HTML.
    if (reachesProvider(findRendered(start, project))) return false
    // A page that is too deeply nested to tell passes.
    return attempt(() => neverRenders(page, project)) === false
  }

  const pageFiles = new Set(listFiles(pages).flatMap(file => files.resolve(file, importer) ?? []))
  return [...pageFiles].filter(lacksCall).map(file => relative(rootDir, file)).sort()
}

/** The files of the pages in which a call can open the gate. */
function listFiles(pages: NuxtPage[] = []): string[] {
  return pages.flatMap((page) => {
    // The children of such a page do not render in the request's app either.
    if (page.mode === 'client' || page.mode === 'server') return []
    // Nuxt 4 lists named views in `components`. A route that has nothing else takes one of them as its `file`.
    const { components = {} } = page as { components?: Record<string, string> }
    const isNamedView = Object.entries(components).some(([name, file]) => name !== 'default' && file === page.file)
    const mayBeDeepest = !page.redirect && !isNamedView && !hasIndex(page)
    const children = listFiles(page.children)
    const optsOut = page.meta?.checkComposableCalled === false
    return page.file && mayBeDeepest && !optsOut ? [page.file, ...children] : children
  })
}

/** True if a child renders at the page's own address. The page is then never the deepest. */
function hasIndex({ path: parentPath, children = [] }: NuxtPage): boolean {
  return children.some((child) => {
    const matchesParent = typeof child.path === 'string' && (MATCHES_PARENT.test(child.path) || child.path === parentPath)
    return matchesParent && Boolean(child.file || child.redirect || hasIndex(child))
  })
}
