import { useLogger } from '@nuxt/kit'
import type { Nuxt } from '@nuxt/schema'
import { MODULE } from '../public-names'
import { isScript } from './read'

/** In development, runs `listener` after a pause: on a save Nuxt empties its auto-imports and scans them again, often twice. */
export function onSourceChange(nuxt: Nuxt, listener: () => Promise<void>): void {
  let timer: NodeJS.Timeout | undefined
  function schedule(): void {
    clearTimeout(timer)
    timer = setTimeout(() => listener().catch(useLogger(MODULE).error), 200)
  }
  nuxt.hook('builder:watch', (_, file) => isScript(file) ? schedule() : undefined)
  nuxt.hook('imports:extend', schedule)
  nuxt.hook('app:templatesGenerated', schedule)
  nuxt.hook('close', () => clearTimeout(timer))
}
