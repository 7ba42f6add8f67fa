import { defineConfig } from 'vitest/config'
import { BaseSequencer } from 'vitest/node'
import type { TestSpecification } from 'vitest/node'

// A long file that starts last leaves the other worker idle.
const LONGEST = /\/(?:site|twins|dev)\.test\.ts$/

class LongestFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    return files.toSorted((a, b) => Number(LONGEST.test(b.moduleId)) - Number(LONGEST.test(a.moduleId)))
  }
}

const built = { testTimeout: 25_000, hookTimeout: 300_000, expect: { poll: { timeout: 15_000, interval: 15 } }, globalSetup: 'test/support/global-setup.ts' }

export default defineConfig({
  test: {
    maxWorkers: 2,
    // The builds run in the tests' process, and would fill the log.
    silent: 'passed-only',
    sequence: { sequencer: LongestFirst },
    projects: [
      { test: { name: 'unit', include: ['test/unit/*.test.ts'] } },
      { test: { name: 'e2e', include: ['test/e2e/*.test.ts'], ...built } },
      { test: { name: 'vapor', include: ['test/vapor/*.test.ts'], ...built } },
      { test: { name: 'compat', include: ['test/compat/*.test.ts'], testTimeout: 600_000, hookTimeout: 600_000, expect: built.expect } },
    ],
  },
})
