// An example is complete if its first line is a comment that names its file, or if it is a whole `.vue` file.
import { readdirSync, readFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { expect, it } from 'vitest'
import { createApp, repo } from '../support/apps'
import { expectTypecheck } from './typecheck'

const DOCS = ['README.md', ...readdirSync(join(repo, 'docs')).filter(file => file.endsWith('.md')).map(file => `docs/${file}`)]

function findExamples(doc) {
  const blocks = [...readFileSync(join(repo, doc), 'utf8').matchAll(/^```(vue|ts|js)\n(.*?)^```$/gms)]
  return blocks.flatMap(([, language, code], index) => {
    const isWhole = /^<(?:script|template)/m.test(code)
    const file = code.match(/^(?:\/\/|<!--) ([\w./[\]-]+\.(?:vue|ts))\b/)?.[1] ?? (isWhole && 'components/Example.vue')
    if (!file) return []

    // Many name one file. A new name shows where each is from.
    const renamed = join(file === 'nuxt.config.ts' ? 'configs' : dirname(file), `${basename(doc, '.md')}-${index}-${basename(file)}`)
    const isScriptOfComponent = language === 'ts' && file.endsWith('.vue')
    const source = isScriptOfComponent ? `<script setup lang="ts">\n${code}</script>\n<template><main /></template>` : code
    return { file: renamed, named: file, source }
  })
}

/** The first example in `doc` that names `file`. */
export function readExample(doc, file) {
  return findExamples(doc).find(example => example.named === file).source
}

export function testExamples(getParent) {
  const examples = DOCS.flatMap(findExamples)
  const augments = ({ source }) => source.includes('declare module')

  it('are all in TypeScript, which alone is checked', () => {
    expect(examples.length).toBeGreaterThan(20)
    expect(examples.filter(({ file, source }) => file.endsWith('.vue') && /<script(?![^>]*lang="ts")/.test(source))).toEqual([])
  })

  // An augmentation is global, and that of `PageOutlets` rules the other examples' names out.
  it.for([['with no key declared', false], ['that declare keys', true]])('pass nuxt typecheck: those %s', async ([, isAugmenting]) => {
    const chosen = examples.filter(example => augments(example) === isAugmenting)
    const files = Object.fromEntries(chosen.map(({ file, source }) => [file, file.startsWith('configs/') ? `import { defineNuxtConfig } from 'nuxt/config'\n${source}` : source]))
    await expectTypecheck(createApp('examples', { parent: getParent(), files }))
  })
}
