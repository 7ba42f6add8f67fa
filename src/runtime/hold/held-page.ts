/*
 * One page's hold. It is only for looks, and much waits for `page:finish`: the head, the loading bar, the app's route, and so
 * perhaps the very content that the page is held for. So a held page finishes in any case.
 */
import type { SuspenseBoundary } from 'vue'
import { beforeUnmount } from '../internals/component/instance'
import type { Instance } from '../internals/component/instance'
import { pageKeyOf, shownRoute } from '../internals/nuxt/route'
import { keepPending, releaseParentOnUnmount } from '../internals/component/suspense'
import { afterEachSetup, findPending } from '../settle/browser'
import { PAGE_PATIENCE } from './patience'
import { useRouter } from '#app/composables/router'
import { replacesPendingSuspense } from '#build/page-dependencies.mjs'

/** Keeps the Suspense of a `page` inside `outer` pending. Returns the function that releases it, which counts once. */
export function holdPage(page: SuspenseBoundary, outer: SuspenseBoundary): () => void {
  const { currentRoute } = useRouter()
  const ownKeys = [currentRoute.value, shownRoute()].map(pageKeyOf)
  const start = performance.now()
  let timer: ReturnType<typeof setTimeout> | undefined
  const stops = [...viewsOf(page, outer).map(view => beforeUnmount(view, releaseUnlessReplaced)), keepPending(page)]
  if (replacesPendingSuspense) releaseParentOnUnmount(page)

  function release(): void {
    clearTimeout(timer)
    for (const stop of stops.splice(0)) stop()
  }

  /** The page waits as long as it took to load: in a plain slot the content would have had that time. */
  function onLoaded(): void {
    if (stops.length) timer = setTimeout(release, Math.max(PAGE_PATIENCE, performance.now() - start))
  }

  /** An unmounted page never finishes. If a third is on its way that one does, and our `page:finish` would be taken for its. */
  function releaseUnlessReplaced(): void {
    if (ownKeys.includes(pageKeyOf(currentRoute.value))) release()
  }

  afterEachSetup(findPending(page.parentComponent as Instance), page, isLast => isLast && onLoaded())
  return release
}

/** The component that renders the page's Suspense, and those of its parent routes. A child must resolve before they unmount. */
function viewsOf(page: SuspenseBoundary, outer: SuspenseBoundary): Instance[] {
  const around = page.parent && page.parent !== outer ? viewsOf(page.parent, outer) : []
  return [page.parentComponent as Instance, ...around]
}
