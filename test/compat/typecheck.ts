import { expect } from 'vitest'
import { nuxt } from '../support/commands'

/** Nuxt Content generates a file that does not pass. */
const isContents = error => error.startsWith('.nuxt/content/')

export async function expectTypecheck(dir) {
  const { code, output } = await nuxt('typecheck', dir, { mayFail: true })
  const errors = output.match(/.*error TS.*/g) ?? []
  expect(errors.filter(error => !isContents(error))).toEqual([])
  if (!errors.length) expect(code, output).toBe(0)
}
