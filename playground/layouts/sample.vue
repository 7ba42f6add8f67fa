<script setup lang="ts">
import type { Link } from '../types'

const links = useState<Link[]>('sample-trail', () => [])
</script>

<template>
  <div>
    <NuxtPageDependency>
      <BreadcrumbTrail :links="links" />
    </NuxtPageDependency>
    <!-- Wrong on purpose: this renders before the page has run. -->
    <BreadcrumbTrail :links="links" />
    <slot />
  </div>
</template>
