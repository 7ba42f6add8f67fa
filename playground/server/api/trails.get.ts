/** The two trails in the sample page's HTML, tidied for reading. */
export default defineEventHandler(async (): Promise<string[]> => {
  const html = await $fetch<string>('/compare/sample', { headers: { accept: 'text/html' } })
  return (html.match(/<ol class="trail".*?<\/ol>/gs) ?? [])
    .map(trail => trail.replace(/<!--.*?-->| (?!href)[\w-]+="[^"]*"/g, '').replaceAll('<li', '\n  <li').replace('</ol>', '\n</ol>'))
})
