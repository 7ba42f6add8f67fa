export default defineNuxtConfig({
  modules: ['../src/module'],
  devtools: { enabled: false },
  app: { head: { link: [{ rel: 'icon', href: 'data:,' }] } },
  css: ['~/assets/site.css'],
  compatibilityDate: '2025-01-01',
  telemetry: false,
})
