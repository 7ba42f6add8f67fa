import { defineConfig } from 'vitest/config'
import { BaseSequencer } from 'vitest/node'
import type { TestSpecification } from 'vitest/node'

// One file takes as long as all the others, so it must not start last.
class SiteFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    return files.toSorted((a, b) => Number(b.moduleId.endsWith('site.test.js')) - Number(a.moduleId.endsWith('site.test.js')))
  }
}

const built = { testTimeout: 25_000, hookTimeout: 300_000, expect: { poll: { timeout: 15_000 } }, globalSetup: 'test/support/global-setup.js' }

export default defineConfig({
  test: {
    maxWorkers: 2,
    sequence: { sequencer: SiteFirst },
    projects: [
      { test: { name: 'unit', include: ['test/unit/*.test.js'] } },
      { test: { name: 'e2e', include: ['test/e2e/*.test.js'], ...built } },
      { test: { name: 'compat', include: ['test/compat/*.test.js'], testTimeout: 600_000, hookTimeout: 600_000, expect: built.expect } },
    ],
  },
})
