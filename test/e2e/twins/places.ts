// Writes a sample's templates to `.vue` files, one for each place.

/** The outlet for `content`, in each way that a layout may hold it. */
export const OUTLETS = {
  'always there': fallback => `<NuxtPageOutlet name="content" data-own>${fallback}</NuxtPageOutlet>`,
  'behind a v-if': fallback => `<NuxtPageOutlet v-if="state.hasOutlet" name="content" as="template">${fallback}</NuxtPageOutlet>`,
  'in a transition': fallback => `<Transition appear v-bind="fade"><NuxtPageOutlet name="content" data-own>${fallback}</NuxtPageOutlet></Transition>`,
}

/** Under a component with a render function, as most of a UI library's are, a slot gives vnodes on the server. */
export const PARENTS = {
  'a compiled parent': markup => markup,
  'a render function': (markup, tag = 'Bar') => `<${tag}>${markup}</${tag}>`,
}

/** By place: who renders it, the markup around the template, and whose twin shows there. */
const PLACES = {
  plain: ['layout', text => `<Plain>${text}</Plain>`, 'plain'],
  hinted: ['layout', text => `<Plain>${text}</Plain>`, 'hinted'],
  wrapper: ['layout', text => `<NuxtPageDependency>${text}</NuxtPageDependency>`, 'wrapper'],
  fallback: ['layout', text => `<NuxtPageOutlet name="unfilled" data-own>${text}</NuxtPageOutlet>`, 'fallback'],
  frame: ['layout', text => `<NuxtPageOutlet v-slot="{ Content }" name="frame" custom>${text}<component :is="Content" /></NuxtPageOutlet>`, 'frame'],
  attrs: ['layout', text => `<NuxtPageAttrs><div data-own :title="place">${text}</div></NuxtPageAttrs>`, 'attrs'],
  element: ['layout', text => `<NuxtPageAttrs>${text}</NuxtPageAttrs>`, 'element'],
  plainElement: ['layout', text => `<Plain>${text}</Plain>`, 'plainElement'],
  outlet: ['layout', text => text, 'content'],
  content: ['parent', text => `<NuxtPageTeleport to="content">${text}</NuxtPageTeleport>`],
  vue: ['parent', text => `<Teleport to="#shelf"><Plain>${text}</Plain></Teleport>`],
  rival: ['child', text => `<NuxtPageTeleport to="content">${text}</NuxtPageTeleport>`],
}

/** `<NuxtPageAttrs>` keeps the compiler's hints under any parent, as `<Suspense>` does. Its twins need a parent that does. */
const NEEDS_HINTS = ['hinted', 'plainElement']

function toTemplate(place, text, parent) {
  const [, write, shows] = PLACES[place]
  const markup = PARENTS[parent](write(text), NEEDS_HINTS.includes(place) ? 'HintedBar' : 'Bar')
  return `<div ${shows ? `data-shows="${shows}"` : ''}>${markup}</div>`
}

const toComponent = (place, text, parent) => `<script setup>
const place = '${place}'
const { state, throwOnce, fade, vNoted, vMarked, isMounted } = useTwin(place)
const title = usePageState('title', 'none')
// A plain slot cannot wait for the page, so it is told.
const provided = place === 'element' ? usePageState('provided') : 'he'
</script>
<template>${toTemplate(place, text, parent)}</template>
<style scoped>.styled { color: red }</style>`

/** Each sample has `texts` by place and a `parent` for them, and says whether its page `calls`. */
export function toFiles(samples) {
  const files = {}
  const imports = []
  const entries = samples.map(({ texts, parent, calls }, index) => {
    const byOwner = { layout: [], parent: [], child: [] }
    for (const [place, text] of Object.entries(texts)) {
      files[`samples/${index}-${place}.vue`] = toComponent(place, text, parent)
      imports.push(`import ${place}${index} from './${index}-${place}.vue'`)
      byOwner[PLACES[place][0]].push(`${place}: ${place}${index}`)
    }
    return `{ calls: ${calls}, ${Object.entries(byOwner).map(([owner, twins]) => `${owner}: { ${twins} }`)} }`
  })
  return { ...files, 'samples/index.js': `${imports.join('\n')}\nexport default [${entries.join(',\n')}]` }
}
