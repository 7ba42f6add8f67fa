import { createReadStream, existsSync } from 'node:fs'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { createApp, textsOf } from '../support/apps'
import { readRecipe } from '../support/docs'
import { nuxt } from '../support/commands'
import { useApp } from '../support/hooks'
import { expectTexts } from './helpers/control'
import { extractsIntoMeta, hydratesWithoutQuery } from './helpers/stack'
import { testDeferredRoute } from './suites/hold/deferred-route'

const SILENT = '<template><main /></template>'
const BROKEN = { 'views/a b/[id].vue': SILENT, 'views/a b.vue': SILENT, 'base/pages/layered.vue': SILENT, 'extra/hooked.vue': SILENT }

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

describe('a generated site whose pages all make the call', () => {
  const app = useApp(async () => {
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
  })

  it.for([['/', 'index'], ['/layered', 'layered'], ['/hooked', 'hooked'], ['/dessert', 'dessert'], ['/external', 'external'], ['/shell', 'shell']])('has the state of %s', async ([path, crumb]) => {
    expect(textsOf((await app.get(path)).html, 'crumb')).toEqual([crumb])
    const { problems, texts } = await app.visit(path)
    expect([problems, await texts('crumb')]).toEqual([[], ['later']])
  })

  it('has the title that a component of a page with no call provides', () => expectTexts(app, '/hero', { title: ['hero'] }))

  if (hydratesWithoutQuery) describe('opened with a query', () => testDeferredRoute(app))

  it('has a page\'s markup in the outlet, until the page leaves', async () => {
    const { page, push, texts } = await expectTexts(app, '/', { tool: ['0'] })
    await page.click('[data-test="tool"]')
    expect(await texts('tool')).toEqual(['1'])
    await push('/layered')
    await expect.poll(() => texts('tool')).toEqual([])
  })
})

describe('pages without the call', { timeout: 120_000 }, () => {
  const create = (config, files) => createApp('checked', { name: 'unchecked', files: { ...BROKEN, ...files }, config })

  it.for(['build', 'generate'])('fail nuxt %s, all in one message', async (command) => {
    const { code, output } = await nuxt(command, create(), { mayFail: true })
    expect(code).toBe(1)
    expect(output.replace(/\s+/g, ' ')).toContain('4 pages do not call renderPageDependencies(): base/pages/layered.vue extra/hooked.vue views/a b.vue views/a b/[id].vue Add this line')
    expect(output).toMatch(/A page with nothing to provide makes the call too.*exempt a whole folder.*follows your own functions by itself.*NPD_MISSING_CALL/s)
    expect(output).toMatch(/await renderPageDependencies\(\).*definePageMeta\(\{ checkComposableCalled: false \}\).*checkComposableCalled: \['renderPageDependencies', 'packageLoader'\]/s)
  })

  it('do not fail nuxt prepare', async () => {
    expect((await nuxt('prepare', create())).output).not.toContain('not call')
  })

  it('are exempt with ssr: false, where a syntax error gets the compiler\'s message', async () => {
    const { output } = await nuxt('build', create('ssr=false', { 'views/index.vue': '<script setup>const = 1</script>' }), { mayFail: true })
    expect(output).toContain('Unexpected token')
    expect(output).not.toContain('not call')
  })

  it('are not reached when an option is wrong', async () => {
    const { code, output } = await nuxt('build', create('pageDependencies.timeout=-5'), { mayFail: true })
    expect([code, output]).toEqual([1, expect.stringContaining('pageDependencies.timeout is -5')])
  })
})
