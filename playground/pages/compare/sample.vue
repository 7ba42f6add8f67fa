<script setup lang="ts">
import type { CmsPage } from '../../types'

definePageMeta({ layout: 'sample' })
const links = useState('sample-trail')
const { data } = await useFetch<CmsPage>('/api/page', { query: { path: '/trees/oak' } })
links.value = data.value?.breadcrumbs
await renderPageDependencies()
</script>

<template>
  <p>The page that /compare requests.</p>
</template>
