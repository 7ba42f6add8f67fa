/*
 * In development a teleport warns if no outlet has its name. An outlet in a closed drawer is not rendered,
 * so only the source can tell it from a typing mistake.
 */
import { addTemplate, resolveFiles, updateTemplates } from '@nuxt/kit'
import type { Nuxt, NuxtPage } from '@nuxt/schema'
import type { WrittenOutlets } from '../../runtime/outlets/types'
import { attempt, createReader } from '../app-files/read'
import { onSourceChange } from '../app-files/watch'
import { findOutlets } from './find'
import type { FoundOutlets } from './find'

const FILENAME = 'page-dependencies/outlets.mjs'
const SOURCES = ['**/*.{vue,jsx,tsx,js,ts}', '!**/node_modules/**', '!**/*.d.ts']

/** Writes `#build/page-dependencies/outlets.mjs`. `runtimeDir` is ours, and holds no outlet of the app. */
export function setupOutletNames(nuxt: Nuxt, runtimeDir: string): void {
  let contents = 'export const writtenOutlets = undefined'
  addTemplate({ filename: FILENAME, getContents: () => contents })
  if (!nuxt.options.dev) return

  const readOutlets = createReader(findOutlets)

  async function update(): Promise<void> {
    const files = (await listSources(nuxt)).filter(file => !file.startsWith(runtimeDir))
    const next = toModule(findWritten(files, listPages(nuxt.apps.default?.pages), readOutlets))
    if (next === contents) return
    contents = next
    await updateTemplates({ filter: template => template.filename === FILENAME })
  }

  nuxt.hook('build:before', async () => {
    await update()
    onSourceChange(nuxt, update)
  })
}

/** A module's components may hold outlets too. */
async function listSources(nuxt: Nuxt): Promise<string[]> {
  const own = await Promise.all(nuxt.options._layers.map(layer => resolveFiles(layer.config.srcDir, SOURCES)))
  const { components = [], layouts = {} } = nuxt.apps.default ?? {}
  const registered = [...components.map(({ filePath }) => filePath), ...Object.values(layouts).map(({ file }) => file)]
  return [...new Set([...own.flat(), ...registered])]
}

function listPages(pages: NuxtPage[] = []): Array<string | undefined> {
  return pages.flatMap(page => [page.file, ...listPages(page.children)])
}

function findWritten(files: string[], pages: Array<string | undefined>, read: (file: string) => FoundOutlets): WrittenOutlets {
  const names = new Set<string>()
  const computedIn: string[] = []
  for (const file of files) {
    // A file may be virtual, or have been deleted just now.
    const found = attempt(() => read(file))
    if (!found) continue
    for (const name of found.names) names.add(name)
    if (found.isComputed) computedIn.push(file)
  }
  return {
    names: [...names].sort(),
    isComputedOutsidePages: computedIn.some(file => !pages.includes(file)),
    computedInPages: computedIn.filter(file => pages.includes(file)),
  }
}

/** The ref outlives each hot update of the module, so an edit needs no reload. */
function toModule(written: WrittenOutlets): string {
  return [
    'import { shallowRef } from "vue"',
    'const kept = import.meta.hot?.data ?? {}',
    'export const writtenOutlets = kept.ref ??= shallowRef()',
    `writtenOutlets.value = ${JSON.stringify(written)}`,
    'if (import.meta.hot) import.meta.hot.accept()',
  ].join('\n')
}
