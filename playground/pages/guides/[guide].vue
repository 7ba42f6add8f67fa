<script setup lang="ts">
// Only its own crumb: the parent route provides those before it.
const page = await loadCmsPage(trail => trail.slice(-1))
</script>

<template>
  <CmsArticle :page="page" />
</template>
