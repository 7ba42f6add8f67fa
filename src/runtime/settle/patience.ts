/** The least that a page which has loaded waits for the slots, in milliseconds. */
const MINIMUM = 1000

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
      if (!isStopped) timer ??= setTimeout(giveUp, Math.max(MINIMUM, performance.now() - start))
    },
    stop() {
      isStopped = true
      clearTimeout(timer)
    },
  }
}
