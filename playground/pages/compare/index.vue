<script setup lang="ts">
useHead({ title: 'What the server sent', htmlAttrs: { lang: 'en' } })
useLanguageLinks().value = []
providePageState('breadcrumbs', [{ label: 'Home', to: '/' }, { label: 'What the server sent', to: '/compare' }])
const { data: trails } = await useFetch('/api/trails')
await renderPageDependencies()
</script>

<template>
  <article>
    <h1>What the server sent</h1>
    <p>One layout shows the same trail twice, and its page fetches the links. This is that page's HTML, as a crawler gets it.</p>
    <div class="comparison">
      <section
        v-for="(html, index) in trails"
        :key="index"
      >
        <h2>{{ index ? 'Without the wrapper' : 'With the wrapper' }}</h2>
        <pre>{{ html }}</pre>
      </section>
    </div>
  </article>
</template>
