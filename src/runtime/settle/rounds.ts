// Outlets go in rounds, each once all else has settled: what one round renders may hold more outlets and teleports.
import { problems, warnBrieflyOfTimeout } from '../diagnostics/catalogue'
import { createSignal } from '../signal'
import { describeTimeout } from './hidden'
import type { NuxtApp } from '#app/nuxt'
import { timeout } from '#build/page-dependencies.mjs'

/** `release` lets one round go, and returns true if any outlet is left. After the timeout the rounds no longer wait. */
export async function runRounds(nuxtApp: NuxtApp, settle: () => Promise<void>, release: () => boolean): Promise<void> {
  const [timedOut, signalTimedOut] = createSignal()
  function onTimeout(): void {
    if (import.meta.server || import.meta.dev) problems.NPD_OUTLET_TIMEOUT(describeTimeout(nuxtApp))
    else warnBrieflyOfTimeout('NPD_OUTLET_TIMEOUT')
    signalTimedOut()
  }
  const timer = timeout ? setTimeout(onTimeout, timeout) : undefined

  do await Promise.race([settle(), timedOut])
  while (release())
  clearTimeout(timer)
}
