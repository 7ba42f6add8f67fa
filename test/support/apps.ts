import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const repo = fileURLToPath(new URL('../..', import.meta.url))

// The compatibility run points these at an install outside the repo.
export const workspace = process.env.TEST_WORKSPACE ?? join(repo, '.tmp/apps')
const nuxtrc = process.env.TEST_NUXTRC ?? ''
// Nuxt takes Nitro 3 only if the app itself declares it.
const dependencies = process.env.TEST_NITRO ? { nitro: '*' } : {}

/** Stands in for any of our components in a baseline. */
export const PLAIN_SLOT = '<script setup>defineOptions({ inheritAttrs: false })</script><template><slot /></template>'

/** Puts the built module where the apps in the local workspace find it, as an install would. */
export function installLocally() {
  rmSync(workspace, { recursive: true, force: true })
  for (const file of ['dist', 'package.json']) {
    cpSync(join(repo, file), join(workspace, 'node_modules/nuxt-page-dependencies', file), { recursive: true })
  }
}

export function writeFiles(dir, files) {
  for (const [file, content] of Object.entries(files)) {
    mkdirSync(dirname(join(dir, file)), { recursive: true })
    writeFileSync(join(dir, file), content)
  }
  return dir
}

/** Copies a fixture into the workspace. `config` is in `.nuxtrc` syntax. */
export function createApp(fixture, { name = fixture, config = '', files = {}, parent = workspace } = {}) {
  const dir = join(parent, name)
  rmSync(dir, { recursive: true, force: true })
  cpSync(join(repo, 'test/fixtures', fixture), dir, { recursive: true })
  return writeFiles(dir, {
    'package.json': JSON.stringify({ private: true, type: 'module', dependencies }),
    '.nuxtrc': [
      'compatibilityDate=2025-01-01',
      'telemetry=false',
      'devtools.enabled=false',
      // Without this a production build is silent about attribute mismatches.
      'vite.define.__VUE_PROD_HYDRATION_MISMATCH_DETAILS__=true',
      nuxtrc,
      config,
    ].join('\n'),
    ...files,
  })
}

/** Replaces `from` with `to` in each source file of the app in `dir`. */
export function replaceIn(dir, from, to) {
  for (const file of readdirSync(dir, { recursive: true }).filter(file => /\.(?:[jt]s|vue)$/.test(file))) {
    writeFileSync(join(dir, file), readFileSync(join(dir, file), 'utf8').replaceAll(from, to))
  }
  return dir
}

/** The text of each element in `html` that has `data-test="name"` and no child element. */
export function textsOf(html, name) {
  return [...html.matchAll(new RegExp(`data-test="${name}"[^>]*>((?:[^<]|<!--.*?-->)*)`, 'g'))].map(([, text]) => text.replace(/<!--.*?-->/g, '').trim())
}
