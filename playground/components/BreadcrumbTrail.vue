<script setup lang="ts">
const breadcrumbs = usePageState('breadcrumbs', [])
</script>

<template>
  <ol class="trail">
    <li
      v-for="{ label, to } in breadcrumbs"
      :key="to"
    >
      <NuxtLink :to="to">{{ label }}</NuxtLink>
    </li>
    <li
      v-if="!breadcrumbs.length"
      class="empty"
    >
      No breadcrumbs
    </li>
  </ol>
</template>
