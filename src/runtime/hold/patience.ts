/** The least that a page which has loaded waits for the slots, in milliseconds. */
export const PAGE_PATIENCE = 1000

/** The most that a prerendered page which has loaded waits for them before it gets its query. */
export const QUERY_PATIENCE = 100

interface Patience {
  /** The page has loaded. */
  onLoaded: () => void
  stop: () => void
}

/** As a page starts. Runs `giveUp` once it has waited as long as it took to load: in a plain slot the content would have had that time. */
export function startPatience(giveUp: () => void): Patience {
  const start = performance.now()
  let timer: ReturnType<typeof setTimeout> | undefined
  let isStopped = false
  return {
    onLoaded() {
      if (!isStopped) timer ??= setTimeout(giveUp, Math.max(PAGE_PATIENCE, performance.now() - start))
    },
    stop() {
      isStopped = true
      clearTimeout(timer)
    },
  }
}
