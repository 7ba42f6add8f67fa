import { fileURLToPath } from 'node:url'
import { createApp } from '../support/apps'
import { nuxt } from '../support/commands'

// Half the pages make the call themselves, and so are transformed. The others reach it through two composables.
const page = index => `<script setup lang="ts">
const crumbs = useState<string[]>('crumbs')
const { data } = await useFetch<{ title: string }>('/api/page/${index}')
const title = computed(() => data.value?.title ?? 'Page ${index}')
crumbs.value = ['Home', title.value]
await ${index % 2 ? 'renderPageDependencies' : 'loadPage'}()
</script>

<template>
  <main><h1>{{ title }}</h1><Card v-for="n in 3" :key="n" :index="n" /></main>
</template>`

export async function benchBuild() {
  const rows = []
  for (const pages of [100, 1000]) {
    const stopwatch = JSON.stringify(fileURLToPath(new URL('stopwatch.ts', import.meta.url)))
    const dir = createApp('cost', {
      name: `pages-${pages}`,
      files: {
        'nuxt.config.js': `import { before, after } from ${stopwatch}\nexport default { modules: [before, 'nuxt-page-dependencies', after] }`,
        'composables/load.ts': 'export const loadPage = () => finishPage()',
        'composables/finish.ts': 'export const finishPage = () => renderPageDependencies()',
        ...Object.fromEntries(Array.from({ length: pages }, (_, index) => [`pages/p${index}.vue`, page(index)])),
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
