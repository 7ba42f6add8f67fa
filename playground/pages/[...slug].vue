<script setup lang="ts">
const page = await loadCmsPage()
</script>

<template>
  <CmsArticle :page="page" />
</template>
