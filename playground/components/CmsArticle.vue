<script setup lang="ts">
import type { CmsPage } from '../types'

defineProps<{ page: CmsPage }>()

const isLarge = ref(false)
</script>

<template>
  <article>
    <h1>{{ page.title }}</h1>
    <p :class="{ large: isLarge }">
      {{ page.text }}
    </p>
    <NuxtPageTeleport to="toolbar">
      <button
        :aria-pressed="isLarge"
        @click="isLarge = !isLarge"
      >
        Large text
      </button>
    </NuxtPageTeleport>
    <div class="cards">
      <NuxtLink
        v-for="{ label, to } in page.children"
        :key="to"
        :to="to"
      >{{ label }} →</NuxtLink>
    </div>
  </article>
</template>
