// A warning that a test has not announced fails that test.
import { setTimeout as sleep } from 'node:timers/promises'
import { afterEach, beforeEach, expect } from 'vitest'

const SERVER_WARNING = /.*\[(?:nuxt-page-dependencies|Vue warn|Vue Router warn)\].*/g
// The check's report comes whenever the development server has looked at the pages.
const CHECK_REPORT = /pages? do(?:es)? not call|Every page makes the call/

let allowed = []

/** Lets the running test cause warnings or errors that match `patterns`. */
export function allowWarnings(...patterns) {
  allowed.push(...patterns)
}

/** Returns a list to which the tests of the current suite add the `problems` of each tab. */
export function failOnWarnings(readServerLog) {
  const tabs = []
  let logStart
  beforeEach(() => {
    allowed = [CHECK_REPORT]
    logStart = readServerLog().length
  })
  afterEach(async () => {
    // The server's log comes through a pipe.
    await sleep(10)
    const warnings = [...readServerLog().slice(logStart).match(SERVER_WARNING) ?? [], ...tabs.splice(0).flat()]
    expect(warnings.filter(warning => !allowed.some(pattern => pattern.test(warning))), 'unexpected warnings').toEqual([])
  })
  return tabs
}
