import { useLogger } from '@nuxt/kit'
import type { Nuxt } from '@nuxt/schema'
import { join } from 'pathe'
import type { Unimport } from 'unimport'
import { CALL, MODULE } from '../names'
import { buildErrors, toError } from '../runtime/diagnostics/catalogue'
import { onSourceChange } from '../watch'
import type { Cache } from './files'
import { findPagesWithoutCall } from './pages'

/** Fails a build, or warns in development, when pages lack the call. */
export function setupCheck(nuxt: Nuxt, names: boolean | string[] | undefined, callFile: string): void {
  if (!names || nuxt.options._prepare) return
  const logger = useLogger()
  const cache: Cache = new Map()
  let unimport: Unimport | undefined
  let lastMessage: string | undefined

  async function check(): Promise<void> {
    const { ssr, dev, rootDir, buildDir, alias, _layers } = nuxt.options
    if (!ssr || !names) return
    const autoImports = await unimport?.getImports() ?? []
    const layerDirs = _layers.map(layer => join(layer.cwd, '/'))
    const plugins = nuxt.apps.default?.plugins.map(({ src }) => src) ?? []
    const options = { rootDir, buildDir, layerDirs, alias, autoImports, plugins, names, callFile, cache }
    const pages = findPagesWithoutCall(nuxt.apps.default?.pages ?? [], options)
    const error = pages.length ? toError(buildErrors.NPD_MISSING_CALL({ pages, names: names === true ? [CALL] : names })) : undefined

    if (!dev) {
      cache.clear()
      if (error) throw error
    }
    else if (error?.message !== lastMessage) {
      lastMessage = error?.message
      if (error) logger.warn(error.message)
      else logger.success(`[${MODULE}] Every page makes the call now.`)
    }
  }

  nuxt.hook('imports:context', (context) => {
    unimport = context
  })
  // Before bundling, and not page by page in it, so that one early failure lists them all.
  nuxt.hook('build:before', async () => {
    await check()
    if (nuxt.options.dev) onSourceChange(nuxt, check)
  })
}
