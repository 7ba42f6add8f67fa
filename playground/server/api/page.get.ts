import type { CmsPage, Link } from '../../types'

type Translation = [path: string, title: string, text: string]

const CONTENT: Array<Record<string, Translation>> = [
  { en: ['/', 'Home', 'Notes on the trees along our path.'], de: ['/de', 'Startseite', 'Notizen zu den Bäumen an unserem Weg.'] },
  { en: ['/trees', 'Trees', 'Two that are easy to tell apart.'], de: ['/de/baeume', 'Bäume', 'Zwei, die leicht zu unterscheiden sind.'] },
  { en: ['/trees/oak', 'Oak', 'Lobed leaves, deep bark, and acorns in autumn.'], de: ['/de/baeume/eiche', 'Eiche', 'Gelappte Blätter, tiefe Borke und Eicheln im Herbst.'] },
  { en: ['/trees/birch', 'Birch', 'White bark that peels like paper.'], de: ['/de/baeume/birke', 'Birke', 'Weiße Rinde, die sich wie Papier löst.'] },
  { en: ['/guides', 'Guides', 'How to look after a tree.'] },
  { en: ['/guides/planting', 'Planting', 'Dig wide rather than deep, and water well.'] },
  { en: ['/guides/pruning', 'Pruning', 'Take out dead wood first, then what crosses.'] },
]

const toLink = ([to, label]: Translation): Link => ({ label, to })
const parentOf = (path: string): string => path.slice(0, path.lastIndexOf('/')) || '/'

export default defineEventHandler(async (event): Promise<CmsPage> => {
  // A CMS takes its time.
  await new Promise(resolve => setTimeout(resolve, 150))
  const path = String(getQuery(event).path)
  const language = /^\/de(?:\/|$)/.test(path) ? 'de' : 'en'
  const entry = CONTENT.find(entry => entry[language]?.[0] === path)
  if (!entry) throw createError({ statusCode: 404 })

  const [, title, text] = entry[language]!
  const pages = CONTENT.map(entry => entry[language]).filter(page => page !== undefined)
  return {
    language,
    title,
    text,
    breadcrumbs: pages.filter(([to]) => to === '/' || `${path}/`.startsWith(`${to}/`)).map(toLink),
    children: pages.filter(([to]) => to !== path && parentOf(to) === path).map(toLink),
    translations: Object.entries(entry).map(([label, [to]]) => ({ label, to })),
  }
})
