import { normalizePlugin } from '@nuxt/kit'
import type { Nuxt, NuxtPage } from '@nuxt/schema'

/** Adds `plugin` only to an app that has a `.client` page. */
export function setupClientPages(nuxt: Nuxt, plugin: string): void {
  // Registered late, to run after the hook in which Nuxt resolves the pages.
  nuxt.hook('modules:done', () => {
    nuxt.hook('app:templates', (app) => {
      const isAdded = app.plugins.some(({ src }) => src === plugin)
      if (!isAdded && hasClientPage(app.pages)) app.plugins.push(normalizePlugin(plugin))
    })
  })
}

function hasClientPage(pages: NuxtPage[] = []): boolean {
  return pages.some(page => page.mode === 'client' || hasClientPage(page.children))
}
