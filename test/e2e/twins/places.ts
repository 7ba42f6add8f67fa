// Writes a sample's templates to `.vue` files, one for each place.

const shows = (place, markup) => `<div data-shows="${place}">${markup}</div>`

/** The outlet for `content`, in each way that a layout may hold it. */
export const OUTLETS = {
  'always there': fallback => `<NuxtPageOutlet name="content" data-own>${fallback}</NuxtPageOutlet>`,
  'behind a v-if': fallback => `<NuxtPageOutlet v-if="state.hasOutlet" name="content" as="template">${fallback}</NuxtPageOutlet>`,
  'in a transition': fallback => `<Transition appear v-bind="fade"><NuxtPageOutlet name="content" data-own>${fallback}</NuxtPageOutlet></Transition>`,
}

/** By place: who renders it, and the markup around the template. */
const PLACES = {
  plain: ['layout', text => shows('plain', `<Plain>${text}</Plain>`)],
  wrapper: ['layout', text => shows('wrapper', `<NuxtPageDependency>${text}</NuxtPageDependency>`)],
  fallback: ['layout', text => shows('fallback', `<NuxtPageOutlet name="unfilled" data-own>${text}</NuxtPageOutlet>`)],
  frame: ['layout', text => shows('frame', `<NuxtPageOutlet v-slot="{ Content }" name="frame" custom>${text}<component :is="Content" /></NuxtPageOutlet>`)],
  attrs: ['layout', text => shows('attrs', `<NuxtPageAttrs><div data-own :title="place">${text}</div></NuxtPageAttrs>`)],
  outlet: ['layout', text => shows('content', text)],
  content: ['parent', text => `<div><NuxtPageTeleport to="content">${text}</NuxtPageTeleport></div>`],
  vue: ['parent', text => `<div><Teleport to="#shelf"><Plain>${text}</Plain></Teleport></div>`],
  rival: ['child', text => `<div><NuxtPageTeleport to="content">${text}</NuxtPageTeleport></div>`],
}

const toComponent = (place, text) => `<script setup>
const place = '${place}'
const { state, throwOnce, fade, vNoted, isMounted } = useTwin(place)
const title = usePageState('title', 'none')
</script>
<template>${PLACES[place][1](text)}</template>
<style scoped>.styled { color: red }</style>`

/** Each sample has `texts` by place, and says whether its page `calls`. */
export function toFiles(samples) {
  const files = {}
  const imports = []
  const entries = samples.map(({ texts, calls }, index) => {
    const byOwner = { layout: [], parent: [], child: [] }
    for (const [place, text] of Object.entries(texts)) {
      files[`samples/${index}-${place}.vue`] = toComponent(place, text)
      imports.push(`import ${place}${index} from './${index}-${place}.vue'`)
      byOwner[PLACES[place][0]].push(`${place}: ${place}${index}`)
    }
    return `{ calls: ${calls}, ${Object.entries(byOwner).map(([owner, twins]) => `${owner}: { ${twins} }`)} }`
  })
  return { ...files, 'samples/index.js': `${imports.join('\n')}\nexport default [${entries.join(',\n')}]` }
}
