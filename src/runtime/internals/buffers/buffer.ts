/*
 * On the server Vue renders a component to a buffer, or a promise of one. A buffer is an array of
 * strings, buffers and promises, flagged `hasAsync` if a promise is anywhere in it.
 */
export type Item = string | Buffer | Promise<Buffer>
export type Buffer = Item[] & { hasAsync?: boolean }
export type Push = (item: Item) => void

export function isAsync(item: Item): boolean {
  return Array.isArray(item) ? Boolean(item.hasAsync) : typeof item !== 'string'
}

/** Joins adjacent strings, as Vue does: a stream sends each string as a chunk. */
export function append(buffer: Buffer, item: Item): void {
  const last = buffer.at(-1)
  if (typeof item === 'string' && typeof last === 'string') buffer[buffer.length - 1] = last + item
  else buffer.push(item)
  if (isAsync(item)) buffer.hasAsync = true
}

/** A buffer of all that `fill` pushes. */
export function createBuffer(fill: (push: Push) => void): Buffer {
  const buffer: Buffer = []
  fill(item => append(buffer, item))
  return buffer
}

/** For a fixed number of items. A buffer is one item: spread into arguments, a long one would overflow the stack. */
export function bufferOf(...items: Item[]): Buffer {
  return createBuffer(push => items.forEach(push))
}

/** An empty buffer that Vue is going to await if it would await `item`, which may be added later. */
export function reserveFor(item: Item): Buffer {
  return Object.assign([], { hasAsync: isAsync(item) })
}

/** What Vue's own `<Teleport>`s have rendered so far, by target. These are not in the root's buffer. */
export function teleportBuffersOf(ssrContext?: object): Record<string, Buffer> {
  return (ssrContext as { __teleportBuffers?: Record<string, Buffer> }).__teleportBuffers ?? {}
}
