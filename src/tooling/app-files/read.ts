// The app's source files, as the page check and the search for outlet names read them.
import { readFileSync, statSync } from 'node:fs'
import { extname } from 'pathe'

export const SCRIPT_EXTENSIONS = ['.ts', '.js', '.mjs', '.mts', '.tsx', '.jsx', '.vue', '.cts', '.cjs']

export function isScript(file: string): boolean {
  return SCRIPT_EXTENSIONS.includes(extname(file))
}

/** Returns a function that gives what `digest` makes of a file, and reads it again only once it has changed. It throws if there is none. */
export function createReader<Digest>(digest: (source: string, file: string) => Digest): (file: string) => Digest {
  const known = new Map<string, { stamp: string, result: Digest }>()
  return (file) => {
    // Nuxt does not watch every file that a page may import, so its events cannot say what has changed.
    const { ino, size, mtimeMs, ctimeMs } = statSync(file)
    const stamp = [ino, size, mtimeMs, ctimeMs].join()
    let entry = known.get(file)
    if (entry?.stamp !== stamp) {
      entry = { stamp, result: digest(readFileSync(file, 'utf8'), file) }
      known.set(file, entry)
    }
    return entry.result
  }
}

/** Nothing if `compute` throws, for whatever reason: reading the source must never be what stops a build. */
export function attempt<Value>(compute: () => Value): Value | undefined {
  try {
    return compute()
  }
  catch {
    return undefined
  }
}
