import type { CmsPage, Link } from '../types'

// Plain useState works inside the wrapper too.
export const useLanguageLinks = (): Ref<Link[]> => useState('language-links', () => [])

/** `pickCrumbs` chooses this route's part of the trail. By default that is all of it. */
export async function loadCmsPage(pickCrumbs = (trail: Link[]) => trail): Promise<CmsPage> {
  const { path } = useRoute()
  const languageLinks = useLanguageLinks()
  const request = useFetch<CmsPage>('/api/page', { key: path, query: { path } })
  useHead(() => ({ title: request.data.value?.title, htmlAttrs: { lang: request.data.value?.language } }))

  const { data: { value: page }, error } = await request
  if (!page) throw createError({ statusCode: error.value?.statusCode, fatal: true })

  providePageState('breadcrumbs', pickCrumbs(page.breadcrumbs))
  languageLinks.value = page.translations
  await renderPageDependencies()
  return page
}
