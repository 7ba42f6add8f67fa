import { fileURLToPath } from 'node:url'
import { createApp } from '../support/apps'
import { nuxt } from '../support/commands'

const COMPONENTS = 500
const range = length => Array.from({ length }, (_, index) => index)

// Each holds two later ones, so that the check has a deep tree to go through.
const component = index => `<script setup lang="ts">
const props = defineProps<{ label?: string }>()
const count = ref(0)
const text = computed(() => \`\${props.label ?? 'Part ${index}'}: \${count.value}\`)
</script>

<template>
  <section><button @click="count++">{{ text }}</button>${[2 * index + 1, 2 * index + 2].filter(next => next < COMPONENTS).map(next => `<Part${next} />`).join('')}</section>
</template>`

// A third of the pages make the call themselves, and so are transformed. A third reach it through two composables,
// and a third only through the last component in their template, three deep.
const CALLS = ['await renderPageDependencies()', 'await loadPage()', '']

const page = index => `<script setup lang="ts">
const crumbs = useState<string[]>('crumbs')
const { data } = await useFetch<{ title: string }>('/api/page/${index}')
const title = computed(() => data.value?.title ?? 'Page ${index}')
crumbs.value = ['Home', title.value]
${CALLS[index % 3]}
</script>

<template>
  <main><h1>{{ title }}</h1>${range(19).map(place => `<Part${(index * 7 + place * 26) % COMPONENTS} />`).join('')}${CALLS[index % 3] ? '<Card :index="1" />' : '<Shell />'}</main>
</template>`

export async function benchBuild() {
  const rows = []
  for (const pages of [1000]) {
    const stopwatch = JSON.stringify(fileURLToPath(new URL('stopwatch.ts', import.meta.url)))
    const dir = createApp('cost', {
      name: `pages-${pages}`,
      files: {
        'nuxt.config.js': `import { before, after } from ${stopwatch}\nexport default { modules: [before, 'nuxt-page-dependencies', after] }`,
        'composables/load.ts': 'export const loadPage = () => finishPage()',
        'composables/finish.ts': 'export const finishPage = () => renderPageDependencies()',
        'components/Shell.vue': '<template><ShellFrame /></template>',
        'components/ShellFrame.vue': '<template><ShellEnd /></template>',
        'components/ShellEnd.vue': '<script setup>await loadPage()</script><template><hr></template>',
        ...Object.fromEntries(range(COMPONENTS).map(index => [`components/Part${index}.vue`, component(index)])),
        ...Object.fromEntries(range(pages).map(index => [`pages/p${index}.vue`, page(index)])),
      },
    })
    const start = performance.now()
    const { output } = await nuxt('build', dir)
    const build = performance.now() - start
    const { check, transform } = JSON.parse(output.match(/stopwatch (\{.*\})/)[1])
    if (!check || !transform) throw new Error('The stopwatch missed the check or the transform.')
    rows.push({
      pages,
      'build s': Number((build / 1000).toFixed(1)),
      'check ms': Math.round(check),
      'transform ms': Math.round(transform),
      'ms per page': Number(((check + transform) / pages).toFixed(2)),
      '% of build': Number((100 * (check + transform) / build).toFixed(2)),
    })
  }
  return rows
}
