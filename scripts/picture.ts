// Makes the README's picture. It builds one small app with the module and without, and shows what each server sends.
import { join } from 'node:path'
import { chromium } from 'playwright-core'
import { installLocally, repo, workspace, writeFiles } from '../test/support/apps'
import { findBrowser } from '../test/support/browser'
import { buildAndServe } from '../test/support/commands'

function createShop(name: string, hasModule: boolean): string {
  const wrap = (markup: string): string => hasModule ? `<NuxtPageDependency>${markup}</NuxtPageDependency>` : markup
  return writeFiles(join(workspace, name), {
    'package.json': '{ "private": true, "type": "module" }',
    'nuxt.config.js': `export default { compatibilityDate: '2025-01-01', modules: ${hasModule ? '["nuxt-page-dependencies"]' : '[]'} }`,
    'app.vue': '<template><NuxtLayout><NuxtPage /></NuxtLayout></template>',
    'layouts/default.vue': `<script setup>const crumbs = useState('crumbs', () => [])</script>
      <template><div><nav>${wrap('<a v-for="{ label, to } in crumbs" :href="to">{{ label }}</a>')}</nav><slot /></div></template>`,
    'pages/index.vue': `<script setup>
      const crumbs = useState('crumbs')
      const { data } = await useAsyncData(async () => [{ label: 'Trees', to: '/trees' }, { label: 'Oak', to: '/trees/oak' }])
      crumbs.value = data.value
      ${hasModule ? 'await renderPageDependencies()' : ''}
      </script>
      <template><main><h1>Oak</h1></main></template>`,
  })
}

/** The layout's markup, without Vue's comments and with one element a line. */
async function fetchMarkup(dir: string): Promise<string[]> {
  const { host, stop } = await buildAndServe(dir)
  try {
    const html = await (await fetch(host)).text()
    const markup = html.match(/<nav>.*<\/main>/s)![0].replace(/<!--.*?-->/g, '')
    return markup.replace(/<a |<h1>/g, '\n  $&').replace(/<\/nav>|<\/?main>/g, '\n$&').split('\n')
  }
  finally {
    await stop()
  }
}

const escape = (text: string): string => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;')

function panel(title: string, lines: string[], other: string[]): string {
  const rows = lines.map(line => other.includes(line) ? `<div>${escape(line)}</div>` : `<div class="new">${escape(line)}</div>`)
  return `<section><h2>${title}</h2><pre>${rows.join('')}</pre></section>`
}

const STYLE = `
  body { margin: 0; font: 16px system-ui, sans-serif; color: #1d2b23 }
  figure { display: flex; gap: 16px; margin: 0; padding: 16px; background: #f6f8f3 }
  section { flex: 1; padding: 14px 0; border: 1px solid #d9e2da; border-radius: 8px; background: white }
  h2 { margin: 0 18px 10px; font-size: 15px }
  pre { margin: 0; font: 15px/1.6 monospace }
  pre div { padding: 0 18px }
  .new { background: #d7f2df }`

installLocally()
const without = await fetchMarkup(createShop('picture-without', false))
const withModule = await fetchMarkup(createShop('picture-with', true))

const browser = await chromium.launch({ executablePath: await findBrowser() })
const page = await browser.newPage({ viewport: { width: 820, height: 400 }, deviceScaleFactor: 2 })
const panels = panel('The server\'s HTML without the module', without, withModule) + panel('With the module', withModule, without)
await page.setContent(`<style>${STYLE}</style><figure>${panels}</figure>`)
await page.locator('figure').screenshot({ path: join(repo, 'docs/images/server-html.png') })
await browser.close()
