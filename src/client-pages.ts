import { normalizePlugin } from '@nuxt/kit'
import type { Nuxt, NuxtPage } from '@nuxt/schema'
import { defu } from 'defu'

/** Marks the routes of `.client` pages, and adds `plugin` only to an app that has one. */
export function setupClientPages(nuxt: Nuxt, plugin: string): void {
  // Registered late, to run after the hook in which Nuxt resolves the pages.
  nuxt.hook('modules:done', () => {
    nuxt.hook('app:templates', (app) => {
      const pages = findClientPages(app.pages)
      for (const page of pages) page.meta = defu({ _clientPage: true }, page.meta)
      if (pages.length && !app.plugins.some(({ src }) => src === plugin)) {
        app.plugins.push(normalizePlugin({ src: plugin, mode: 'client' }))
      }
    })
  })
}

function findClientPages(pages: NuxtPage[] = []): NuxtPage[] {
  return pages.flatMap(page => page.mode === 'client' ? page : findClientPages(page.children))
}
