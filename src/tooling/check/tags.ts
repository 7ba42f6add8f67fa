// The components that a template renders.
import type { SFCTemplateBlock } from '@vue/compiler-sfc'

export type TemplateNode = NonNullable<SFCTemplateBlock['ast']>['children'][number]
type ElementNode = Extract<TemplateNode, { tag: string }>

export type TemplateUse
  /** A tag, or a string in `is`. */
  = | { kind: 'tag', name: string }
  /** A variable in `:is`. */
    | { kind: 'variable', name: string }
  /** `<NuxtLayout>`, with its name if that is fixed. */
    | { kind: 'layout', name?: string }
    | { kind: 'unknown' }

/** Of the compiler's `ElementTypes`. */
const COMPONENT = 1

export function findTemplateUses(template: SFCTemplateBlock | null): TemplateUse[] {
  if (!template) return []
  const isReadable = !template.src && (template.lang ?? 'html') === 'html'
  if (!isReadable) return [{ kind: 'unknown' }]

  const uses: TemplateUse[] = []
  const nodes = [...template.ast?.children ?? []]
  for (const node of nodes) {
    if (!('tag' in node)) continue
    if (node.tagType === COMPONENT) uses.push(useOf(node))
    for (const child of node.children) nodes.push(child)
  }
  return uses
}

function useOf(node: ElementNode): TemplateUse {
  const is = readAttribute(node, 'is')
  if (is.text?.startsWith('vue:')) return { kind: 'tag', name: is.text.slice('vue:'.length) }
  if (/^(?:NuxtLayout|nuxt-layout)$/.test(node.tag)) return { kind: 'layout', name: readAttribute(node, 'name').text }
  if (!/^[Cc]omponent$/.test(node.tag)) return { kind: 'tag', name: node.tag }

  if (is.text !== undefined) return { kind: 'tag', name: is.text }
  return is.expression && /^[\w$]+$/.test(is.expression) ? { kind: 'variable', name: is.expression } : { kind: 'unknown' }
}

/** `text` is set for `name="a"` and for `:name="'a'"`. */
function readAttribute({ props }: ElementNode, name: string): { text?: string, expression?: string } {
  for (const prop of props) {
    if ('value' in prop) {
      if (prop.name === name) return { text: prop.value?.content }
    }
    else if (prop.name === 'bind' && prop.arg?.loc.source === name) {
      const expression = prop.exp?.loc.source.trim()
      return { expression, text: expression?.match(/^(['"`])([\w.-]+)\1$/)?.[2] }
    }
  }
  return {}
}
