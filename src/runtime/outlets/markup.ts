// What the server writes and the browser reads. Names never go into the markup.

/**
 * A teleport leaves a comment in the page, and the outlet that shows its content has this attribute.
 * Both hold the teleport's marker, which is its rank as JSON.
 */
export const MARKER_ATTRIBUTE = 'data-teleport'

export function tagOf(as: unknown): string {
  return typeof as === 'string' && /^[a-z][a-z\d-]*$/i.test(as) ? as : 'div'
}
