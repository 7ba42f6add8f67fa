import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { createServer } from 'node:net'
import { delimiter, dirname, join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { fileURLToPath } from 'node:url'
import { stripVTControlCharacters } from 'node:util'

export const repo = fileURLToPath(new URL('../..', import.meta.url))

// The compatibility run points these at an install outside the repo.
export const workspace = process.env.TEST_WORKSPACE ?? join(repo, '.tmp/apps')
const nuxtrc = process.env.TEST_NUXTRC ?? ''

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
    'package.json': '{ "private": true, "type": "module" }',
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

/** A Node that was installed beside the app wins over the one that runs the tests. */
function nodeFor(dir) {
  return [dir, dirname(dir)].map(parent => join(parent, 'node_modules/node/bin/node')).find(existsSync) ?? process.execPath
}

function launch(command, args, cwd, env) {
  // Nuxt behaves differently where it sees a test runner, and a nested npm where it sees its parent's settings.
  const inherited = Object.entries(process.env).filter(([key]) => !/^(?:NODE_ENV|TEST|VITEST.*|MODE|DEV|PROD|SSR|BASE_URL|npm_(?:package|lifecycle)_.*|npm_config_local_prefix)$/.test(key))
  const child = spawn(command, args, { cwd, env: { ...Object.fromEntries(inherited), PATH: dirname(nodeFor(cwd)) + delimiter + process.env.PATH, ...env }, stdio: ['ignore', 'pipe', 'pipe'] })
  let output = ''
  for (const stream of [child.stdout, child.stderr]) stream.setEncoding('utf8').on('data', chunk => output += chunk)
  return { child, output: () => stripVTControlCharacters(output) }
}

/** Runs a command to its end. Throws on failure unless `mayFail` is set. */
export async function run(command, args, cwd, { env, mayFail } = {}) {
  const { child, output } = launch(command, args, cwd, env)
  const [code] = await once(child, 'close')
  if (code !== 0 && !mayFail) throw new Error(`${command} ${args.join(' ')} failed in ${cwd}:\n${output()}`)
  return { code, output: output() }
}

function nuxtBin(dir) {
  return join(dirname(createRequire(join(dir, 'index.js')).resolve('nuxt/package.json')), 'bin/nuxt.mjs')
}

export function nuxt(command, dir, options) {
  return run(nodeFor(dir), [nuxtBin(dir), command], dir, options)
}

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return port
}

export async function start(dir, args, port, env, readyPath, command = nodeFor(dir)) {
  const { child, output } = launch(command, args, dir, { PORT: port, HOST: '127.0.0.1', ...env })
  const url = `http://127.0.0.1:${port}`
  const exited = once(child, 'exit')
  const stop = () => child.kill('SIGKILL') && exited
  for (let attempt = 0; attempt < 1200 && child.exitCode === null; attempt++) {
    const response = await fetch(url + readyPath, { redirect: 'manual' }).catch(() => {})
    if (response && response.status !== 503) return { url, output, stop }
    await sleep(100)
  }
  await stop()
  throw new Error(`The server in ${dir} did not start:\n${output()}`)
}

export async function serve(dir, { env, port } = {}) {
  return start(dir, ['.output/server/index.mjs'], port ?? await freePort(), env, '/_nuxt/ready')
}

export async function buildAndServe(dir, options) {
  await nuxt('build', dir)
  return serve(dir, options)
}

export async function serveDev(dir) {
  const port = await freePort()
  return start(dir, [nuxtBin(dir), 'dev', '--no-fork', '--host', '127.0.0.1', '--port', port], port, {}, '/')
}

export async function get(url, headers) {
  const response = await fetch(url, { redirect: 'manual', headers: { accept: 'text/html', ...headers } })
  return { status: response.status, headers: response.headers, html: await response.text() }
}

/** The text of each element in `html` that has `data-test="name"` and no child element. */
export function textsOf(html, name) {
  return [...html.matchAll(new RegExp(`data-test="${name}"[^>]*>((?:[^<]|<!--.*?-->)*)`, 'g'))].map(([, text]) => text.replace(/<!--.*?-->/g, '').trim())
}
