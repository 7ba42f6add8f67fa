<script setup lang="ts">
// One entry for each route on screen.
const breadcrumbs = usePageStateList('breadcrumbs')
const width = usePageState('width', 'narrow')
</script>

<template>
  <NuxtPageAttrs>
    <div
      class="site"
      :class="width"
    >
      <SiteHeader />

      <div class="bar">
        <NuxtPageDependency>
          <BreadcrumbTrail :links="breadcrumbs.flat()" />
        </NuxtPageDependency>
      </div>

      <NuxtPageOutlet
        v-slot="{ Content }"
        name="toolbar"
        multiple
        custom
      >
        <div
          v-if="Content"
          class="toolbar"
        >
          <component :is="Content" />
        </div>
      </NuxtPageOutlet>

      <main><slot /></main>
    </div>
  </NuxtPageAttrs>
</template>
