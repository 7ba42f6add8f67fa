<script setup lang="ts">
const search = ref('')

function goToTree(): void {
  navigateTo(`/trees/${encodeURIComponent(search.value.trim().toLowerCase())}`)
}
</script>

<template>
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
</template>
