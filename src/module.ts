import { addBuildPlugin, addComponent, addImports, addPlugin, createResolver, defineNuxtModule } from '@nuxt/kit'
import type { HookResult, NuxtModule } from '@nuxt/schema'
import { defu } from 'defu'
import { setupBoundaries } from './tooling/boundary-stand-ins'
import { setupCheck } from './tooling/check'
import { setupClientPages } from './tooling/client-page-plugin'
import { ALIAS, COMPONENTS, COMPOSABLES, MODULE } from './tooling/public-names'
import { DEFAULTS, validateOptions } from './options'
import type { ModuleOptions } from './options'
import { setupOutletNames } from './tooling/outlet-names'
import { addSettings } from './tooling/runtime-settings'
import { contextPlugin } from './tooling/transform/plugin'

export type { ModuleOptions }
export type { PageOutlets } from './runtime/outlets/types'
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
    addSettings(nuxt, options.timeout)
    for (const [name, file] of Object.entries(COMPONENTS)) {
      // Each side has a file of its own. `_raw` keeps Nuxt from making the browser's client-only.
      for (const mode of ['client', 'server'] as const) {
        addComponent({ name, filePath: resolve('runtime', `${file}.${mode}`), mode, _raw: true })
      }
    }
    // Below every layer's priority, so that a project's own function of the same name wins.
    addImports(Object.entries(COMPOSABLES).map(([name, file]) => ({ name, from: resolve('runtime', file), priority: -1000 })))
    nuxt.options.alias = defu(nuxt.options.alias, { [ALIAS]: resolve('runtime/composables') })
    addPlugin({ src: resolve('runtime/plugins/server'), mode: 'server' })
    addPlugin({ src: resolve('runtime/plugins/browser'), mode: 'client' })
    if (nuxt.options.dev) addPlugin(resolve('runtime/plugins/warn-circle'))

    setupClientPages(nuxt, await resolvePath('./runtime/plugins/client-page'))
    const boundary = await resolvePath('./runtime/settle/boundary')
    // Other modules may still turn the boundaries on, and Nuxt 3 adds its components after ours.
    nuxt.hook('modules:done', () => setupBoundaries(nuxt, boundary))
    addBuildPlugin(contextPlugin({
      runtime: await resolvePath('./runtime/context/capture'),
      keyed: nuxt.options.optimization.keyedComposables,
      sourcemap: Boolean(nuxt.options.sourcemap.server || nuxt.options.sourcemap.client),
    }))
    setupOutletNames(nuxt, resolve('runtime'))
    setupCheck(nuxt, options.checkComposableCalled, resolve('runtime'))
  },
})

export default module
