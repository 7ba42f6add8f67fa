// A warning that a test has not announced fails that test.
import { setTimeout as sleep } from 'node:timers/promises'
import { afterEach, beforeEach, expect } from 'vitest'

const SERVER_WARNING = /.*\[(?:nuxt-page-dependencies|Vue warn|Vue Router warn)\].*/g
// The check's report comes whenever the development server has looked at the pages.
const CHECK_REPORT = /pages? do(?:es)? not call|Every page makes the call/

let allowed = []
let mayBrowserWarn = false

/** Lets the running test cause warnings or errors that match `patterns`. */
export function allowWarnings(...patterns) {
  allowed.push(...patterns)
}

/** For a test that itself compares each tab's console with another's. It excuses nothing that the server logs. */
export function allowBrowserWarnings() {
  mayBrowserWarn = true
}

/**
 * Returns `tabs`, to which the tests of the current suite add the `problems` of each tab, and `takeServerLog`,
 * which gives what the server has logged since. What a test takes is its own to judge.
 */
export function failOnWarnings(readServerLog) {
  const tabs = []
  let logStart
  function takeServerLog() {
    const taken = readServerLog().slice(logStart)
    logStart += taken.length
    return taken
  }
  beforeEach(() => {
    allowed = [CHECK_REPORT]
    mayBrowserWarn = false
    logStart = readServerLog().length
  })
  afterEach(async () => {
    // The server's log comes through a pipe.
    await sleep(10)
    const inBrowser = tabs.splice(0).flat()
    const warnings = [...takeServerLog().match(SERVER_WARNING) ?? [], ...mayBrowserWarn ? [] : inBrowser]
    expect(warnings.filter(warning => !allowed.some(pattern => pattern.test(warning))), 'unexpected warnings').toEqual([])
  })
  return { tabs, takeServerLog }
}
