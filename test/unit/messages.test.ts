import { readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { findOutlets } from '../../src/tooling/outlet-names/find'
import { buildErrors, errors, mistakes, problems } from '../../src/runtime/diagnostics/catalogue'

it('has a section in the docs for each code, and no other', () => {
  const docs = readFileSync(new URL('../../docs/messages.md', import.meta.url), 'utf8')
  const codes = [buildErrors, errors, problems, mistakes].flatMap(group => Object.keys(group))
  expect(docs.match(/(?<=^### )NPD_\w+$/gm).sort()).toEqual(codes.sort())
})

it.for([
  ['a plain name', '<NuxtPageOutlet name="a" />', ['a'], false],
  ['any spelling of the tag', '<p v-if="x"><nuxt-page-outlet name=b /><LazyNuxtPageOutlet\r\n name=\'c &amp; d\' /></p>', ['b', 'c & d'], false],
  ['a comment', '<!-- <NuxtPageOutlet name="a" /> -->', [], false],
  ['a computed name', '<NuxtPageOutlet :name="a" />', [], true],
  ['bound attributes', '<NuxtPageOutlet v-bind="props" />', [], true],
])('finds the outlets in a template with %s', ([, template, names, isComputed]) => {
  expect(findOutlets(`\uFEFF<template>${template}</template>`, 'a.vue')).toEqual({ names, isComputed })
})

it.for([
  ['a.ts', 'import { NuxtPageOutlet } from "#components"', true],
  ['a.tsx', 'export default () => <NuxtPageOutlet name="a" />', true],
  ['a.vue', '<script setup>const Outlet = resolveComponent("NuxtPageOutlet")</script>', true],
  ['a.vue', '<template lang="pug">NuxtPageOutlet(name="a")</template>', true],
  ['a.ts', '// Fills a NuxtPageOutlet.', false],
])('cannot know the names in %s: %s', ([file, source, isComputed]) => {
  expect(findOutlets(source, file)).toEqual({ names: [], isComputed })
})
