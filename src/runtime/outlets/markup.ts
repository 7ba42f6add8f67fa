// What the server writes and the browser reads. Names never go into the markup.

/**
 * A teleport leaves a comment in the page, and the outlet that shows its content has this attribute.
 * Both hold the teleport's marker, which is its rank as JSON.
 */
export const MARKER_ATTRIBUTE = 'data-teleport'

/** Nothing for other text, as a teleport finds where the server did not render it. */
export function toMarker(text?: string | null): string | undefined {
  return text?.match(/^\[[-\d,]+\]$/)?.[0]
}

export function tagOf(as: unknown): string {
  return typeof as === 'string' && /^[a-z][a-z\d-]*$/i.test(as) ? as : 'div'
}
