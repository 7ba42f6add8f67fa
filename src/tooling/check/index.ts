import { addTypeTemplate, useLogger } from '@nuxt/kit'
import type { Nuxt } from '@nuxt/schema'
import { join } from 'pathe'
import type { Unimport } from 'unimport'
import { CALL, MODULE } from '../public-names'
import { buildErrors, toError } from '../../runtime/diagnostics/catalogue'
import { createReader } from '../app-files/read'
import { onSourceChange } from '../app-files/watch'
import { findPagesWithoutCall } from './pages'
import { summarise } from './summarise'

const PAGE_META = `declare module '#app' {
  interface PageMeta {
    /** Set to \`false\` to exempt this page from the check that it calls \`${CALL}()\`. */
    checkComposableCalled?: boolean
  }
}

export {}
`

/** Fails a build, or warns in development, when pages lack the call. */
export function setupCheck(nuxt: Nuxt, names: boolean | string[] | undefined, runtimeDir: string): void {
  addTypeTemplate({ filename: 'types/page-dependencies.d.ts', getContents: () => PAGE_META })
  if (!names || nuxt.options._prepare) return
  const logger = useLogger()
  const readInDevelopment = createReader(summarise)
  let unimport: Unimport | undefined
  let lastMessage: string | undefined

  async function check(): Promise<void> {
    const { ssr, dev, rootDir, buildDir, alias, _layers } = nuxt.options
    if (!ssr || !names) return
    const autoImports = await unimport?.getImports() ?? []
    const layerDirs = _layers.map(layer => join(layer.cwd, '/'))
    const app = nuxt.apps.default
    const pages = findPagesWithoutCall(app?.pages ?? [], {
      rootDir,
      buildDir,
      layerDirs,
      alias,
      autoImports,
      components: app?.components ?? [],
      layouts: app?.layouts ?? {},
      isCustomElement: nuxt.options.vue.compilerOptions?.isCustomElement,
      plugins: app?.plugins.map(({ src }) => src) ?? [],
      names,
      runtimeDir,
      // A build checks once, and should not keep the summaries.
      readSummary: dev ? readInDevelopment : createReader(summarise),
    })
    const error = pages.length ? toError(buildErrors.NPD_MISSING_CALL({ pages, names: names === true ? [CALL] : names })) : undefined

    if (!dev) {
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
