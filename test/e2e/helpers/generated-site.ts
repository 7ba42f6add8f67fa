import { once } from 'node:events'
import { createReadStream, existsSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { createApp } from '../../support/apps'
import { nuxt } from '../../support/commands'
import { readRecipe } from '../../support/docs'
import { extractsIntoMeta } from './stack'

export const SILENT = '<template><main /></template>'

async function serveStatic(dir) {
  const server = createServer((request, response) => {
    const path = new URL(request.url, 'http://localhost').pathname
    const file = join(dir, path, path.includes('.') ? '' : 'index.html')
    if (!existsSync(file)) return response.writeHead(404).end()
    createReadStream(file).pipe(response.setHeader('content-type', file.endsWith('.js') ? 'text/javascript' : 'text/html'))
  }).listen(0, '127.0.0.1')
  await once(server, 'listening')
  return { host: `http://127.0.0.1:${server.address().port}`, stop: () => server.close() }
}

/** Runs `nuxt generate` on an app that has the page check on, and serves the files. */
export async function generateSite() {
  // The recipe's own config, in a layer, exempts the folder and the layout.
  const files = {
    'adopting/nuxt.config.ts': readRecipe('An app with many pages')['nuxt.config.ts'],
    'views/admin/users/index.vue': SILENT,
    ...extractsIntoMeta && { 'views/sheet.vue': `<script setup>definePageMeta({ layout: 'print' })</script>${SILENT}` },
    'views/hero.vue': '<template><Hero /></template>',
  }
  const dir = createApp('checked', { files, config: 'extends.0=./adopting' })
  await nuxt('generate', dir)
  return serveStatic(join(dir, '.output/public'))
}
