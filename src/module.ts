import { addBuildPlugin, addComponent, addImports, addPlugin, addTemplate, createResolver, defineNuxtModule } from '@nuxt/kit'
import type { HookResult, NuxtModule } from '@nuxt/schema'
import { setupCheck } from './check'
import { setupClientPages } from './client-pages'
import { CALL, COMPOSABLES, MODULE } from './names'
import { DEFAULTS, validateOptions } from './options'
import type { ModuleOptions } from './options'
import { contextPlugin } from './transform/plugin'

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
    for (const mode of ['server', 'client'] as const) {
      // `_raw` keeps Nuxt from making the browser's side client-only.
      addComponent({ name: 'NuxtPageDependency', filePath: resolve(`runtime/components/nuxt-page-dependency.${mode}`), mode, _raw: true })
    }
    addImports(Object.entries(COMPOSABLES).map(([name, file]) => ({ name, from: resolve('runtime', file) })))
    addPlugin({ src: resolve('runtime/plugins/server'), mode: 'server' })
    addPlugin({ src: resolve('runtime/plugins/browser'), mode: 'client' })
    if (nuxt.options.dev) addPlugin(resolve('runtime/plugins/warn-circle'))

    setupClientPages(nuxt, await resolvePath('./runtime/plugins/client-page'))
    addBuildPlugin(contextPlugin({
      runtime: await resolvePath('./runtime/context/index'),
      sourcemap: Boolean(nuxt.options.sourcemap.server || nuxt.options.sourcemap.client),
    }))
    setupCheck(nuxt, options.checkComposableCalled, resolve('runtime', COMPOSABLES[CALL]))
  },
})

export default module
