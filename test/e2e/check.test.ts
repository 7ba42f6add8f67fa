import { describe, expect, it } from 'vitest'
import { createApp } from '../support/apps'
import { nuxt } from '../support/commands'
import { SILENT } from './helpers/generated-site'

const BROKEN = { 'views/a b/[id].vue': SILENT, 'views/a b.vue': SILENT, 'base/pages/layered.vue': SILENT, 'extra/hooked.vue': SILENT }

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
