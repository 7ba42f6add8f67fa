// An example is complete if its first line is a comment that names its file, or if it is a whole `.vue` file.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { repo } from './apps'

export const readDoc = doc => readFileSync(join(repo, doc), 'utf8')

/** Each complete example in `markdown`, with the file that it names. */
export function findExamples(markdown) {
  return [...markdown.matchAll(/^```(vue|ts|js)\n(.*?)^```$/gms)].flatMap(([, language, code]) => {
    const isWhole = /^<(?:script|template)/m.test(code)
    const file = code.match(/^(?:\/\/|<!--) ([\w./[\]-]+\.(?:vue|ts))\b/)?.[1] ?? (isWhole && 'components/Example.vue')
    if (!file) return []
    const isScriptOfComponent = language === 'ts' && file.endsWith('.vue')
    return { file, source: isScriptOfComponent ? `<script setup lang="ts">\n${code}</script>\n<template><main /></template>` : code }
  })
}

/** The section of docs/recipes.md under `heading`. */
export function readSection(heading) {
  return readDoc('docs/recipes.md').split(/^## /m).find(section => section.startsWith(`${heading}\n`))
}

/** Its examples, by file. */
export function readRecipe(heading) {
  return Object.fromEntries(findExamples(readSection(heading)).map(({ file, source }) => [file, source]))
}
