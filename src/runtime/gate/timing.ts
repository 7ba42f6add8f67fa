// Who waited, for how long, and why. For development only: each use is behind `import.meta.dev`.
import { fileOf, findAuthor, pageFileOf } from '../internals/describe'
import type { Instance } from '../internals/instance'
import { appendHeader } from '../internals/nuxt'
import type { NuxtApp } from '#app/nuxt'

export interface Timing {
  /** When the first wrapper began to wait. */
  start?: number
  /** Unset where all else settled. */
  cause?: string
}

export function describeCall(caller?: Instance): string {
  const file = caller && pageFileOf(caller)
  return file ? `the call in ${file}` : 'the call'
}

const describeCause = (cause = 'all else settling'): string => `opened by ${cause}`

/** Shows in the Performance panel. */
export function measureWait(waiter: Instance, start: number, cause?: string): void {
  const author = findAuthor(waiter)
  const file = author ? fileOf(author) : undefined
  const name = waiter.props.name ? ` name=${JSON.stringify(waiter.props.name)}` : ''
  performance.measure(`<${waiter.type.name}${name}>${file ? ` in ${file}` : ''}, ${describeCause(cause)}`, { start, detail: { file, openedBy: cause ?? 'all else settling' } })
}

/** Shows in the Network panel. */
export function sendServerTiming(nuxtApp: NuxtApp, { start = performance.now(), cause }: Timing): void {
  // A header holds only ASCII, and a file's name may hold anything.
  const description = describeCause(cause).replace(/[^\x20-\x7E]+|["\\]/g, encodeURIComponent)
  appendHeader(nuxtApp, 'server-timing', `page-dependencies;dur=${(performance.now() - start).toFixed(1)};desc="${description}"`)
}
