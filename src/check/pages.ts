import type { NuxtPage } from '@nuxt/schema'
import { relative } from 'pathe'
import { isInstalled, isScript, openProject } from './project'
import type { ProjectOptions } from './project'
import { reachesCall } from './reach'

/** The pages that lack the call, by their path from the project root. */
export function findPagesWithoutCall(pages: NuxtPage[], options: ProjectOptions & { buildDir: string }): string[] {
  const project = openProject(options)
  const files = new Set(listFiles(pages).map(file => project.resolve(file)))
  const offenders: string[] = []
  for (const file of files) {
    // Virtual, generated and installed pages are not the user's to edit.
    if (!file || !isScript(file) || file.startsWith(`${options.buildDir}/`) || isInstalled(file, options.rootDir)) continue
    const page = project.read(file)
    if (page !== 'broken' && !page.redirects && !reachesCall(page, project)) offenders.push(relative(options.rootDir, file))
  }
  return offenders.sort()
}

/** The files of the pages in which a call can open the gate. */
function listFiles(pages: NuxtPage[] = []): string[] {
  return pages.flatMap((page) => {
    // The children of such a page do not render in the request's app either.
    if (page.mode === 'client' || page.mode === 'server') return []
    // Nuxt 4 lists named views in `components`. A route that has nothing else takes one of them as its `file`.
    const { components = {} } = page as { components?: Record<string, string> }
    const isNamedView = Object.entries(components).some(([name, file]) => name !== 'default' && file === page.file)
    return [...page.file && !page.redirect && !isNamedView ? [page.file] : [], ...listFiles(page.children)]
  })
}
