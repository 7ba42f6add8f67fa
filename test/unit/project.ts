import { mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'pathe'
import { onTestFinished } from 'vitest'
import { findPagesWithoutCall } from '../../src/tooling/check/pages'
import { summarise } from '../../src/tooling/check/summarise'
import { createReader } from '../../src/tooling/app-files/read'
import { writeFiles } from '../support/apps'

export const CALL = 'renderPageDependencies'
export const setup = (code, attributes = '') => `<script setup ${attributes}>\n${code}\n</script>\n<template><p /></template>`

const NUXTS = [{ name: CALL, from: '/module/composables/render-page-dependencies' }, { name: 'providePageState', from: '/module/composables/provide-page-state' }, { name: 'inject', from: 'vue' }, { name: 'useNuxtApp', from: '#app/nuxt' }, { name: 'useFetch', from: '#app/composables/fetch' }]
const NUXT_LINK = { pascalName: 'NuxtLink', filePath: '/app/node_modules/nuxt/dist/app/components/nuxt-link' }

/** The offending pages of a project made of `files`. A file `composables/x.ts` is auto-imported as `x`, and so is one in `components/`. */
export function check(files, { names = true, pages } = {}) {
  const rootDir = writeFiles(realpathSync(mkdtempSync(join(tmpdir(), 'check é [1] #%-'))), files)
  onTestFinished(() => rmSync(rootDir, { recursive: true }))
  const under = dir => Object.keys(files).filter(file => file.startsWith(dir)).map(file => join(rootDir, file))
  const named = dir => Object.keys(files).flatMap(file => file.match(`${dir}/(\\w+)[.\\w]+$`)?.slice(1).map(name => [name, join(rootDir, file)]) ?? [])
  const autoImports = named('composables').map(([name, from]) => ({ name, from }))
  return findPagesWithoutCall(pages ?? under('pages/').map(file => ({ file })), {
    rootDir,
    names,
    buildDir: join(rootDir, '.nuxt'),
    layerDirs: [join(rootDir, 'node_modules/layer/')],
    alias: { '~': rootDir },
    autoImports: [...NUXTS, ...autoImports],
    plugins: under('plugins/'),
    runtimeDir: '/module',
    components: [...named('components').map(([pascalName, filePath]) => ({ pascalName, filePath })), NUXT_LINK],
    layouts: Object.fromEntries(named('layouts').map(([name, file]) => [name, { file }])),
    isCustomElement: tag => tag.startsWith('ion-'),
    readSummary: createReader(summarise),
  })
}

export const passes = (code, files, options) => !check({ 'pages/a.vue': setup(code, 'lang="ts"'), ...files }, options).length
