// What the server writes and the browser reads. Names never go into the markup.

/**
 * A teleport leaves a comment in the page, and the outlet that shows its content has this attribute.
 * Both hold the teleport's marker, which is its rank.
 */
export const MARKER_ATTRIBUTE = 'data-teleport'

// A tag name, but not of an element that is void or holds only text.
const TAG = /^(?!(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr|iframe|noscript|script|style|template|textarea|title)$)[a-z][a-z\d-]*$/i

export function tagOf(as: unknown): string {
  return typeof as === 'string' && TAG.test(as) ? as : 'div'
}
