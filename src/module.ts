import { addBuildPlugin, addComponent, addImports, addPlugin, addTemplate, createResolver, defineNuxtModule } from '@nuxt/kit'
import type { HookResult, NuxtModule } from '@nuxt/schema'
import { setupCheck } from './build/check'
import { setupClientPages } from './build/client-pages'
import { contextPlugin } from './build/context-plugin'
import { CALL, COMPOSABLES, MODULE } from './build/names'
import { DEFAULTS, validateOptions } from './options'
import type { ModuleOptions } from './options'

export type { ModuleOptions }
export type { PageState } from './runtime/page-state/types'

export interface ModuleRuntimeHooks {
  /** Runs once each time the gate opens, before the waiting wrappers render. */
  'nuxt-page-dependencies:rendered': () => HookResult
}

const module: NuxtModule<ModuleOptions> = defineNuxtModule<ModuleOptions>({
  meta: {
    name: MODULE,
    configKey: 'pageDependencies',
    compatibility: { nuxt: '>=3.15.4' },
  },
  defaults: DEFAULTS,
  async setup(options, nuxt) {
    validateOptions(options, nuxt.options.pageDependencies)
    const { resolve, resolvePath } = createResolver(import.meta.url)

    nuxt.options.build.transpile.push(resolve('runtime'))
    addTemplate({ filename: 'page-dependencies.mjs', getContents: () => `export const timeout = ${options.timeout}` })
    addComponent({ name: 'NuxtPageDependency', filePath: resolve('runtime/wrapper') })
    addImports(Object.entries(COMPOSABLES).map(([name, file]) => ({ name, from: resolve('runtime', file) })))
    addPlugin({ src: resolve('runtime/server/plugin'), mode: 'server' })
    addPlugin({ src: resolve('runtime/browser/plugin'), mode: 'client' })
    if (nuxt.options.dev) addPlugin(resolve('runtime/warn-circle'))

    setupClientPages(nuxt, await resolvePath('./runtime/browser/client-page'))
    addBuildPlugin(contextPlugin({
      runtime: await resolvePath('./runtime/context'),
      sourcemap: Boolean(nuxt.options.sourcemap.server || nuxt.options.sourcemap.client),
    }))
    setupCheck(nuxt, options.checkComposableCalled, resolve('runtime', COMPOSABLES[CALL]))
  },
})

export default module
