<script setup lang="ts">
// One entry for each route on screen.
const breadcrumbs = usePageStateList('breadcrumbs')
</script>

<template>
  <div class="site">
    <header>
      <NuxtLink
        to="/"
        class="brand"
      >Field Notes</NuxtLink>
      <nav>
        <NuxtLink to="/trees">Trees</NuxtLink>
        <NuxtLink to="/guides/planting">Guides</NuxtLink>
        <NuxtLink to="/compare">What the server sent</NuxtLink>
        <NuxtLink to="/missing">A missing page</NuxtLink>
      </nav>
      <NuxtPageDependency>
        <LanguageLinks />
      </NuxtPageDependency>
    </header>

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
</template>
