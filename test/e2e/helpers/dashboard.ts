// The `dashboard` layouts of the site.
import { expect } from 'vitest'

/** What the layout shows when components with these labels are on screen. */
export function showing(...labels) {
  return { trail: [labels.join()], tool: labels.length ? labels : ['fallback'], link: labels, filter: labels }
}

export async function expectShowing({ texts }, expected) {
  const look = async () => Object.fromEntries(await Promise.all(Object.keys(expected).map(async name => [name, await texts(name)])))
  await expect.poll(look).toEqual(expected)
}
