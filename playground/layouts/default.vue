<script setup lang="ts">
const breadcrumbs = usePageState('breadcrumbs', [])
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
        <BreadcrumbTrail :links="breadcrumbs" />
      </NuxtPageDependency>
      <NuxtPageOutlet
        name="toolbar"
        class="toolbar"
      >
        No tools on this page
      </NuxtPageOutlet>
    </div>

    <main><slot /></main>
  </div>
</template>
