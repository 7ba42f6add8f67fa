<script setup lang="ts">
// One entry for each route on screen.
const breadcrumbs = usePageStateList('breadcrumbs')
const width = usePageState('width', 'narrow')

const search = ref('')

function goToTree(): void {
  navigateTo(`/trees/${encodeURIComponent(search.value.trim().toLowerCase())}`)
}
</script>

<template>
  <NuxtPageAttrs>
    <div
      class="site"
      :class="width"
    >
      <header>
        <NuxtLink
          to="/"
          class="brand"
        >Field Notes</NuxtLink>
        <nav>
          <NuxtLink to="/trees">Trees</NuxtLink>
          <NuxtLink to="/guides/planting">Guides</NuxtLink>
          <NuxtLink to="/year">The year</NuxtLink>
          <NuxtLink to="/compare">What the server sent</NuxtLink>
          <NuxtLink to="/missing">A missing page</NuxtLink>
        </nav>
        <NuxtPageDependency>
          <form
            class="search"
            @submit.prevent="goToTree"
          >
            <i v-if="!search">Oak or birch?</i>
            <input
              v-model="search"
              aria-label="Search for a tree"
            >
            <button v-if="search">
              Go
            </button>
          </form>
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
  </NuxtPageAttrs>
</template>
