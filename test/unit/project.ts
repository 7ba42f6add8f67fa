import { mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'pathe'
import { onTestFinished } from 'vitest'
import { findPagesWithoutCall } from '../../src/check/pages'
import { writeFiles } from '../support/apps'

export const CALL = 'renderPageDependencies'
export const setup = (code, attributes = '') => `<script setup ${attributes}>\n${code}\n</script>\n<template><p /></template>`

const NUXTS = [{ name: CALL, from: '/module/call' }, { name: 'inject', from: 'vue' }, { name: 'useNuxtApp', from: '#app/nuxt' }, { name: 'useFetch', from: '#app/composables/fetch' }]

/** The offending pages of a project made of `files`. A file `composables/x.ts` is auto-imported as `x`. */
export function check(files, { names = true, pages } = {}) {
  const rootDir = writeFiles(realpathSync(mkdtempSync(join(tmpdir(), 'check é [1] #%-'))), files)
  onTestFinished(() => rmSync(rootDir, { recursive: true }))
  const under = dir => Object.keys(files).filter(file => file.startsWith(dir)).map(file => join(rootDir, file))
  const autoImports = Object.keys(files).flatMap(file => file.match(/composables\/(\w+)\.ts$/)?.slice(1).map(name => ({ name, from: join(rootDir, file) })) ?? [])
  return findPagesWithoutCall(pages ?? under('pages/').map(file => ({ file })), {
    rootDir,
    names,
    buildDir: join(rootDir, '.nuxt'),
    layerDirs: [join(rootDir, 'node_modules/layer/')],
    alias: { '~': rootDir },
    autoImports: [...NUXTS, ...autoImports],
    plugins: under('plugins/'),
    callFile: '/module/call',
    cache: new Map(),
  })
}

export const passes = (code, files, options) => !check({ 'pages/a.vue': setup(code, 'lang="ts"'), ...files }, options).length
