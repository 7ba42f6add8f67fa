/** A promise, and the function that resolves it. Node 20 has no `Promise.withResolvers`. */
export function createSignal<Value = void>(): [Promise<Value>, (value: Value) => void] {
  let resolve!: (value: Value) => void
  const promise = new Promise<Value>((resolvePromise) => {
    resolve = resolvePromise
  })
  return [promise, resolve]
}
