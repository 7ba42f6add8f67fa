<script setup lang="ts">
const GUIDES = [{ label: 'Planting', to: '/guides/planting' }, { label: 'Pruning', to: '/guides/pruning' }]

const route = useRoute()
const next = computed(() => GUIDES[(GUIDES.findIndex(({ to }) => to === route.path) + 1) % GUIDES.length]!)

// The child route adds its own crumb after these, and its own button after this route's.
providePageState('breadcrumbs', [{ label: 'Home', to: '/' }, { label: 'Guides', to: '/guides' }])
useLanguageLinks().value = []
await renderPageDependencies()
</script>

<template>
  <div>
    <NuxtPageTeleport to="toolbar">
      <NuxtLink :to="next.to">Next guide</NuxtLink>
    </NuxtPageTeleport>
    <nav class="cards">
      <NuxtLink
        v-for="{ label, to } in GUIDES"
        :key="to"
        :to="to"
      >{{ label }}</NuxtLink>
    </nav>
    <NuxtPage />
  </div>
</template>
