<script setup lang="ts">
import type { Link } from '../types'

defineProps<{ links: Link[] }>()
</script>

<template>
  <ol class="trail">
    <li
      v-for="{ label, to } in links"
      :key="to"
    >
      <NuxtLink :to="to">{{ label }}</NuxtLink>
    </li>
    <li
      v-if="!links.length"
      class="empty"
    >
      No breadcrumbs
    </li>
  </ol>
</template>
