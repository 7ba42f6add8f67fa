import { expect } from 'vitest'
import { nuxt } from '../support/commands'

export async function expectTypecheck(dir) {
  const { code, output } = await nuxt('typecheck', dir, { mayFail: true })
  expect({ code, errors: output.match(/.*error TS.*/g) }).toEqual({ code: 0, errors: null })
}
