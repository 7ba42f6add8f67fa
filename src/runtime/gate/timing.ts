// Who waited, for how long, and why. For development only: each use is behind `import.meta.dev`.
import { findAuthorFile, pageFileOf } from '../internals/component/describe'
import type { Instance } from '../internals/component/instance'
import { appendHeader } from '../internals/nuxt/app'
import type { NuxtApp } from '#app/nuxt'

export interface Timing {
  /** When the first wrapper began to wait. */
  start?: number
  /** What opened the gate. Unset where all else settled. */
  cause?: string
}

const CALL = 'the call'
const ALL_SETTLED = 'all else settling'

export function describeCall(caller?: Instance): string {
  const file = caller && pageFileOf(caller)
  return file ? `${CALL} in ${file}` : CALL
}

export function wasOpenedByCall({ cause }: Timing): boolean {
  return cause?.startsWith(CALL) ?? false
}

/** Shows in the Performance panel. `waiter` is a wrapper or an outlet. */
export function measureWait(waiter: Instance, start: number, cause = ALL_SETTLED): void {
  const file = findAuthorFile(waiter)
  const name = waiter.props.name ? ` name=${JSON.stringify(waiter.props.name)}` : ''
  const place = file ? ` in ${file}` : ''
  performance.measure(`<${waiter.type.name}${name}>${place}, opened by ${cause}`, { start, detail: { file, openedBy: cause } })
}

/** Shows in the Network panel. */
export function sendServerTiming(nuxtApp: NuxtApp, { start = performance.now(), cause = ALL_SETTLED }: Timing): void {
  const duration = (performance.now() - start).toFixed(1)
  // A header holds only ASCII, and a file's name may hold anything.
  const description = `opened by ${cause}`.replace(/[^\x20-\x7E]+|["\\]/g, encodeURIComponent)
  appendHeader(nuxtApp, 'server-timing', `page-dependencies;dur=${duration};desc="${description}"`)
}
