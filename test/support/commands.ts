// What @nuxt/test-utils cannot do: run Nuxt's own commands, and run them on another Node.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { createServer } from 'node:net'
import { delimiter, dirname, join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { stripVTControlCharacters } from 'node:util'

/** A Node that was linked beside the app wins over the one that runs the tests. */
export function nodeFor(dir) {
  return [dir, dirname(dir)].map(parent => join(parent, '.node/node')).find(existsSync) ?? process.execPath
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

/** Serves the app that `nuxt build` left in `dir`. */
export async function serve(dir, { env, port, command = nodeFor(dir), args = ['.output/server/index.mjs'] } = {}) {
  port ??= await freePort()
  const { child, output } = launch(command, args, dir, { PORT: port, HOST: '127.0.0.1', ...env })
  const host = `http://127.0.0.1:${port}`
  const exited = once(child, 'exit')
  const stop = () => child.kill('SIGKILL') && exited
  for (let attempt = 0; attempt < 1200 && child.exitCode === null; attempt++) {
    if (await fetch(`${host}/_nuxt/ready`, { redirect: 'manual' }).catch(() => {})) return { host, stop, output }
    await sleep(100)
  }
  await stop()
  throw new Error(`The server in ${dir} did not start:\n${output()}`)
}

export async function buildAndServe(dir, options) {
  await nuxt('build', dir)
  return serve(dir, options)
}
