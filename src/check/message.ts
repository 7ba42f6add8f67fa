import { CALL } from '../names'

/** One message for all the pages that lack the call. */
export function describeMissingCalls(pages: string[], names: true | string[]): string {
  const listed = names === true ? [CALL] : names
  const quoted = [...listed, 'yourLoader'].map(name => `'${name}'`).join(', ')
  return [
    `${pages.length === 1 ? '1 page does' : `${pages.length} pages do`} not call ${listed.map(name => `${name}()`).join(' or ')}:`,
    '',
    // A file's name may hold control characters, which a terminal would obey.
    ...pages.map(page => `  ${/\p{Cc}/u.test(page) ? JSON.stringify(page) : page}`),
    '',
    'Add this line to the setup of each, after it has set its state:',
    '',
    `  await ${listed[0]}()`,
    '',
    'Or change nuxt.config, to name a function that makes the call or to turn the check off:',
    '',
    `  pageDependencies: { checkComposableCalled: [${quoted}] }`,
    '  pageDependencies: { checkComposableCalled: false }',
  ].join('\n')
}
