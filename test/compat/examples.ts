import { readdirSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { expect, it } from 'vitest'
import { createApp, repo } from '../support/apps'
import { findExamples, readDoc, readSection } from '../support/docs'
import { LIBRARY_RECIPES } from './libraries'
import { expectTypecheck } from './typecheck'

const DOCS = ['README.md', ...readdirSync(join(repo, 'docs')).filter(file => file.endsWith('.md')).map(file => `docs/${file}`)]

/** Many examples name one file. A new name shows where each is from. */
function listExamples(doc) {
  // These are checked in the app that runs them.
  const markdown = LIBRARY_RECIPES.reduce((text, heading) => text.replace(readSection(heading), ''), readDoc(doc))
  return findExamples(markdown).map(({ file, source }, index) => {
    return { file: join(file === 'nuxt.config.ts' ? 'configs' : dirname(file), `${basename(doc, '.md')}-${index}-${basename(file)}`), source }
  })
}

export function testExamples(getParent) {
  const examples = DOCS.flatMap(listExamples)
  const augments = ({ source }) => source.includes('declare module')

  it('are all in TypeScript, which alone is checked', () => {
    expect(examples.length).toBeGreaterThan(15)
    expect(examples.filter(({ file, source }) => file.endsWith('.vue') && /<script(?![^>]*lang="ts")/.test(source))).toEqual([])
  })

  // An augmentation is global, and that of `PageOutlets` rules the other examples' names out.
  it.for([['with no key declared', false], ['that declare keys', true]])('pass nuxt typecheck: those %s', async ([, isAugmenting]) => {
    const chosen = examples.filter(example => augments(example) === isAugmenting)
    const files = Object.fromEntries(chosen.map(({ file, source }) => [file, file.startsWith('configs/') ? `import { defineNuxtConfig } from 'nuxt/config'\n${source}` : source]))
    await expectTypecheck(createApp('examples', { parent: getParent(), files }))
  })
}
