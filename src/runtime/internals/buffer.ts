/*
 * On the server Vue renders a component to a buffer, or a promise of one. A buffer is an array of
 * strings, buffers and promises, flagged `hasAsync` if a promise is anywhere in it.
 */
export type Item = string | Buffer | Promise<Buffer>
export type Buffer = Item[] & { hasAsync?: boolean }
export type Push = (item: Item) => void

export function isAsync(item: Item): boolean {
  return Array.isArray(item) ? !!item.hasAsync : typeof item !== 'string'
}

/** A buffer of all that `fill` pushes. */
export function createBuffer(fill: (push: Push) => void): Buffer {
  const buffer: Buffer = []
  fill((item) => {
    buffer.push(item)
    if (isAsync(item)) buffer.hasAsync = true
  })
  return buffer
}

/** What Vue's teleports have rendered so far. It is not in the root's buffer. */
export function findTeleported(ssrContext?: object): Item[] {
  const { __teleportBuffers = {} } = ssrContext as { __teleportBuffers?: Record<string, Buffer> }
  return Object.values(__teleportBuffers).flat()
}

/** Runs `listener` when Vue has all the HTML, or has given up. That is when it stops the request's watchers. */
export function onRenderEnd(ssrContext: object | undefined, listener: () => void): void {
  ((ssrContext as { __watcherHandles?: Array<() => void> }).__watcherHandles ||= []).push(listener)
}
