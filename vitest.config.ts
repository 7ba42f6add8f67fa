import { defineConfig } from 'vitest/config'
import { BaseSequencer } from 'vitest/node'
import type { TestSpecification } from 'vitest/node'

// One file takes as long as all the others, so it must not start last.
class SiteFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    return files.toSorted((a, b) => Number(b.moduleId.endsWith('site.test.ts')) - Number(a.moduleId.endsWith('site.test.ts')))
  }
}

const built = { testTimeout: 25_000, hookTimeout: 300_000, expect: { poll: { timeout: 15_000, interval: 15 } }, globalSetup: 'test/support/global-setup.ts' }

export default defineConfig({
  test: {
    maxWorkers: 2,
    // The builds run in the tests' process, and would fill the log.
    silent: 'passed-only',
    sequence: { sequencer: SiteFirst },
    projects: [
      { test: { name: 'unit', include: ['test/unit/*.test.ts'] } },
      { test: { name: 'e2e', include: ['test/e2e/*.test.ts'], ...built } },
      { test: { name: 'vapor', include: ['test/vapor/*.test.ts'], ...built } },
      { test: { name: 'compat', include: ['test/compat/*.test.ts'], testTimeout: 600_000, hookTimeout: 600_000, expect: built.expect } },
    ],
  },
})
