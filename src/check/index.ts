import { useLogger } from '@nuxt/kit'
import type { Nuxt } from '@nuxt/schema'
import { join } from 'pathe'
import type { Unimport } from 'unimport'
import { MODULE } from '../names'
import { isScript } from './files'
import type { Cache } from './files'
import { describeMissingCalls } from './message'
import { findPagesWithoutCall } from './pages'

/** Fails a build, or warns in development, when pages lack the call. */
export function setupCheck(nuxt: Nuxt, names: boolean | string[] | undefined, callFile: string): void {
  if (!names || nuxt.options._prepare) return
  const logger = useLogger(MODULE)
  const cache: Cache = new Map()
  let unimport: Unimport | undefined
  let lastMessage: string | undefined

  async function check(): Promise<void> {
    const { ssr, dev, rootDir, buildDir, alias, _layers } = nuxt.options
    if (!ssr || !names) return
    const autoImports = await unimport?.getImports() ?? []
    const layerDirs = _layers.map(layer => join(layer.cwd, '/'))
    const plugins = nuxt.apps.default?.plugins.map(({ src }) => src) ?? []
    const pages = findPagesWithoutCall(nuxt.apps.default?.pages ?? [], { rootDir, buildDir, layerDirs, alias, autoImports, plugins, names, callFile, cache })
    const message = pages.length ? describeMissingCalls(pages, names) : undefined

    if (!dev) {
      cache.clear()
      if (message) throw new Error(`[${MODULE}] ${message}`)
    }
    else if (message !== lastMessage) {
      lastMessage = message
      if (message) logger.warn(message)
      else logger.success('Every page makes the call now.')
    }
  }

  nuxt.hook('imports:context', (context) => {
    unimport = context
  })
  // Before bundling, and not page by page in it, so that one early failure lists them all.
  nuxt.hook('build:before', async () => {
    await check()
    if (nuxt.options.dev) onChange(nuxt, () => check().catch(logger.error))
  })
}

/** Waits for a pause, because after a save Nuxt empties its auto-imports and scans them again, often twice. */
function onChange(nuxt: Nuxt, listener: () => void): void {
  let timer: NodeJS.Timeout | undefined
  const schedule = (): void => {
    clearTimeout(timer)
    timer = setTimeout(listener, 200)
  }
  nuxt.hook('builder:watch', (_, file) => isScript(file) ? schedule() : undefined)
  nuxt.hook('imports:extend', schedule)
  nuxt.hook('app:templatesGenerated', schedule)
  nuxt.hook('close', () => clearTimeout(timer))
}
