<script setup lang="ts">
import type { NuxtError } from '#app'

defineProps<{ error: NuxtError }>()
useLanguageLinks().value = []
</script>

<template>
  <NuxtLayout name="default">
    <article>
      <h1>Nothing grows here ({{ error.statusCode }})</h1>
      <p>No page ran to the end, so nothing opened the gate. It opened by itself.</p>
    </article>
  </NuxtLayout>
</template>
