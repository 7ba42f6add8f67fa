import { readFileSync } from 'node:fs'
import { chromium } from 'playwright-core'
import { findBrowser } from '../support/browser'
import { serve } from '../support/commands'
import { createCostApp } from '../support/cost'

const ROUNDS = 15
export const median = values => values.toSorted((a, b) => a - b)[values.length >> 1]
export const launchBrowser = async () => chromium.launch({ executablePath: await findBrowser(), args: ['--disable-gpu', '--disable-quic'] })

export const createBrowserApp = () => createCostApp('timing', { 'pages/many.vue': readFileSync(new URL('many.vue', import.meta.url), 'utf8') })

/** Milliseconds of script for each step, by kind and number of senders. */
export async function benchBrowser(dir) {
  const server = await serve(dir)
  const browser = await launchBrowser()
  try {
    const page = await browser.newPage()
    const rows = []
    for (const kind of ['vue', 'multiple', 'single', 'list', 'arriving']) {
      await page.goto(`${server.host}/many?wrappers=0`)
      await page.waitForFunction(() => window.time)
      // The larger size goes first, and warms the code up for both.
      for (const count of [2000, 200]) {
        const rounds = []
        while (rounds.length < ROUNDS) rounds.push(await page.evaluate(args => window.time(...args), [kind, count]))
        const steps = Object.keys(rounds[0]).map(step => [step, Number(median(rounds.map(round => round[step])).toFixed(1))])
        rows.push({ kind, count, ...Object.fromEntries(steps) })
      }
    }
    return rows
  }
  finally {
    await Promise.all([browser.close(), server.stop()])
  }
}
