<script setup lang="ts">
const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec']

const languageLinks = useLanguageLinks()
const { data: calendar } = await useFetch('/api/year')
useHead({ title: 'The year' })

// The CMS says how wide the page is, and the layout's <NuxtPageAttrs> puts that on the element around it.
providePageState('width', () => calendar.value?.width)
providePageState('breadcrumbs', [{ label: 'Home', to: '/' }, { label: 'The year', to: '/year' }])
languageLinks.value = []
await renderPageDependencies()
</script>

<template>
  <article>
    <h1>The year</h1>
    <p>A table that needs more room than an article, so this page widens the layout around it.</p>
    <div class="year">
      <table>
        <thead>
          <tr>
            <td />
            <th
              v-for="month in MONTHS"
              :key="month"
            >
              {{ month }}
            </th>
          </tr>
        </thead>
        <tbody>
          <tr
            v-for="{ name, stages } in calendar?.trees"
            :key="name"
          >
            <th>{{ name }}</th>
            <td
              v-for="(stage, month) in stages"
              :key="month"
              :class="stage"
            >
              {{ stage }}
            </td>
          </tr>
        </tbody>
      </table>
    </div>
  </article>
</template>
