<script setup lang="ts">
import type { CmsPage } from '../types'

defineProps<{ page: CmsPage }>()
</script>

<template>
  <article>
    <h1>{{ page.title }}</h1>
    <p>{{ page.text }}</p>
    <div class="cards">
      <NuxtLink
        v-for="{ label, to } in page.children"
        :key="to"
        :to="to"
      >{{ label }} →</NuxtLink>
    </div>
  </article>
</template>
