// For messages. Only in development does Vite note each component's `__file`.
import { withoutScopedStyles } from '../attributes/props'
import { authorOf } from './instance'
import type { Instance } from './instance'
import { isRouterView } from '../nuxt/router'
import { rootDir } from '#build/page-dependencies.mjs'

/** The component's file, from the root of the app. */
function fileOf({ type }: Instance): string | undefined {
  if (!type.__file) return
  const root: string[] = rootDir.split('/')
  const file = type.__file.split('/')
  while (root.length && root[0] === file[0]) {
    root.shift()
    file.shift()
  }
  return '../'.repeat(root.length) + file.join('/')
}

/** Such as `<PageTitle> (components/PageTitle.vue)`. */
export function describeComponent(instance: Instance): string {
  const tag = `<${instance.type.name ?? instance.type.__name ?? 'Anonymous'}>`
  const file = fileOf(instance)
  return file ? `${tag} (${file})` : tag
}

/** For one of our components, such as `<NuxtPageOutlet> in layouts/default.vue`. */
export function describeTag(instance: Instance): string {
  const file = findAuthorFile(instance)
  return file ? `<${instance.type.name}> in ${file}` : `<${instance.type.name}>`
}

function isWrittenByUser({ type }: Instance): boolean {
  return type.__file !== undefined && !type.__file.includes('/node_modules/nuxt/')
}

/** The file that holds the tag of `instance`. */
export function findAuthorFile(instance: Instance): string | undefined {
  const author = authorOf(instance) ?? instance.parent
  if (!author) return
  return isWrittenByUser(author) ? fileOf(author) : findAuthorFile(author)
}

/** The file of the page that the instance is in. Outside a page, its own. */
export function pageFileOf(instance: Instance): string | undefined {
  let outermost: Instance | undefined
  for (let ancestor: Instance | null = instance; ancestor; ancestor = ancestor.parent) {
    if (isRouterView(ancestor)) return outermost && fileOf(outermost)
    if (isWrittenByUser(ancestor)) outermost = ancestor
  }
  return fileOf(instance)
}

/** The names of the instance's attributes. Not those of scoped styles, which it is handed at the root of a component. */
export function listOwnAttributes({ attrs }: Instance): string[] {
  return Object.keys(withoutScopedStyles(attrs))
}
