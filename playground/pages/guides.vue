<script setup lang="ts">
// A parent route's call leaves the gate to its child, whose breadcrumbs win.
providePageState('breadcrumbs', [{ label: 'Home', to: '/' }, { label: 'Guides', to: '/guides' }])
useLanguageLinks().value = []
await renderPageDependencies()
</script>

<template>
  <div>
    <nav class="cards">
      <NuxtLink to="/guides/planting">Planting</NuxtLink>
      <NuxtLink to="/guides/pruning">Pruning</NuxtLink>
    </nav>
    <NuxtPage />
  </div>
</template>
