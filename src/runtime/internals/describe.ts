// For messages in development, where Vite notes each component's `__name` and `__file`.
import type { Instance } from './instance'
import { isRouterView } from './router'
import { rootDir } from '#build/page-dependencies.mjs'

/** The component's file, from the root of the app. */
export function fileOf({ type }: Instance): string | undefined {
  if (!type.__file) return
  const [from, to] = [rootDir.split('/') as string[], type.__file.split('/')]
  const common = [...from, undefined].findIndex((part, index) => part !== to[index])
  return '../'.repeat(from.length - common) + to.slice(common).join('/')
}

export function describeComponent(instance: Instance): string {
  const file = fileOf(instance)
  return `<${instance.type.name ?? instance.type.__name ?? 'Anonymous'}>${file ? ` (${file})` : ''}`
}

function isWrittenByUser({ type }: Instance): boolean {
  return !!type.__file && !type.__file.includes('/node_modules/nuxt/')
}

/** The nearest component around the instance that has a file of its own. */
export function findAuthor({ parent }: Instance): Instance | null {
  return parent && (isWrittenByUser(parent) ? parent : findAuthor(parent))
}

/** The file of the page that the instance is in. Outside a page, its own. */
export function pageFileOf(instance: Instance): string | undefined {
  let page: Instance | undefined
  for (let next: Instance | null = instance; next; next = next.parent) {
    if (isRouterView(next)) return page && fileOf(page)
    if (isWrittenByUser(next)) page = next
  }
  return fileOf(instance)
}
