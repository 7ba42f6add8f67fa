// In this run, and not with the other development tests, because a short timeout needs a server of its own.
import { expect, it } from 'vitest'
import { createApp } from '../support/apps'
import { useApp } from '../support/hooks'
import { allowWarnings } from '../support/warnings'

export function testTimeoutTimings(getParent) {
  const app = useApp(() => ({ rootDir: createApp('no-pages', { parent: getParent() }), dev: true }))

  it('names the timeout as what opened the gate, and how long that took', async () => {
    allowWarnings(/NPD_TIMEOUT/)
    await app.warmUp('/')
    const [, duration] = (await app.get('/?stuck=page')).headers.get('server-timing').match(/page-dependencies;dur=([\d.]+);desc="opened by the timeout"/)
    const { page } = await app.visit('/?stuck=page')
    const measures = await page.evaluate(() => performance.getEntriesByType('measure').filter(({ name }) => name.includes('opened by')).map(measure => measure.toJSON()))
    expect(measures.map(({ name }) => name)).toEqual(Array(2).fill('<NuxtPageDependency> in app.vue, opened by the timeout'))
    // A lower bound, which no slow machine can break. The timeout is 400 ms.
    expect(Math.min(duration, ...measures.map(measure => measure.duration))).toBeGreaterThan(200)
  })
}
