import { parse } from '@vue/compiler-sfc'
import type { TemplateNode } from '../check/tags'

/** The outlets that one file writes. */
export interface FoundOutlets {
  names: string[]
  /** An outlet's name is only known when the app runs. */
  isComputed: boolean
}

const OUTLET = /NuxtPageOutlet|nuxt-page-outlet/
const OUTLET_TAG = /^(?:(?:Lazy)?NuxtPageOutlet|(?:lazy-)?nuxt-page-outlet)$/
/** How a script gets at the component: an import, or `resolveComponent`. JSX needs neither. */
const USE_IN_SCRIPT = /import\s*\{[^}]*NuxtPageOutlet|resolveComponent\(\s*['"`](?:Lazy)?NuxtPageOutlet|<NuxtPageOutlet\s+[\w{]/

export function findOutlets(source: string, file: string): FoundOutlets {
  const found: FoundOutlets = { names: [], isComputed: false }
  if (!OUTLET.test(source)) return found
  if (!file.endsWith('.vue')) return { names: [], isComputed: USE_IN_SCRIPT.test(source) }

  const { template, script, scriptSetup } = parse(source, { sourceMap: false }).descriptor
  // A template in another language, such as Pug, cannot be read.
  const isUnreadable = Boolean(template?.lang && template.lang !== 'html' && OUTLET.test(template.content))
  found.isComputed = isUnreadable || USE_IN_SCRIPT.test(`${script?.content}${scriptSetup?.content}`)

  function visit(node: TemplateNode): void {
    if (!('tag' in node)) return
    node.children.forEach(visit)
    if (!OUTLET_TAG.test(node.tag)) return

    const name = node.props.find(prop => 'value' in prop && prop.name === 'name')
    if (name && 'value' in name && name.value) found.names.push(name.value.content)
    // With no name of its own, an outlet may still be handed one: by `v-bind`, or as the root of its component.
    else found.isComputed = true
  }
  template?.ast?.children.forEach(visit)
  return found
}
