<script setup lang="ts">
const links = useLanguageLinks()
</script>

<template>
  <nav
    class="languages"
    aria-label="Language"
  >
    <NuxtLink
      v-for="{ label, to } in links"
      :key="label"
      :to="to"
      :hreflang="label"
    >{{ label }}</NuxtLink>
  </nav>
</template>
