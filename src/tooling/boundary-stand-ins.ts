import { addTemplate } from '@nuxt/kit'
import type { Nuxt } from '@nuxt/schema'

/** Puts a stand-in from `runtime` in place of each of Nuxt's server components that awaits its own slot. */
export function setupBoundaries(nuxt: Nuxt, runtime: string): void {
  // Only Nuxt 4 has `ssrErrorBoundary`.
  const { clientFallback, ssrErrorBoundary }: { clientFallback?: boolean, ssrErrorBoundary?: boolean } = nuxt.options.experimental
  if (clientFallback) addStandIn(nuxt, runtime, 'NuxtClientFallback', 'ssr-error')
  if (ssrErrorBoundary) addStandIn(nuxt, runtime, 'NuxtErrorBoundary', 'error')
}

function addStandIn(nuxt: Nuxt, runtime: string, name: string, errorEvent: string): void {
  let original: string | undefined
  const template = addTemplate({
    filename: `page-dependencies/${name}.mjs`,
    write: true,
    getContents() {
      if (!original) return ''
      return [
        `import original from ${JSON.stringify(original)}`,
        `import { standInFor } from ${JSON.stringify(runtime)}`,
        `export default standInFor(original, ${JSON.stringify(errorEvent)})`,
      ].join('\n')
    },
  })

  nuxt.hook('components:extend', (components) => {
    // An app's own component of that name is left alone.
    const index = components.findIndex(({ pascalName, mode, filePath }) => {
      return pascalName === name && mode === 'server' && filePath.startsWith(nuxt.options.appDir)
    })
    const component = components[index]
    if (!component) return
    original = component.filePath
    components[index] = { declarationPath: original, ...component, filePath: template.dst }
  })
}
