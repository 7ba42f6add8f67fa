import { randomInt } from 'node:crypto'
import { cpSync, renameSync, rmSync } from 'node:fs'
import { Agent, get } from 'node:http'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { workspace } from '../support/apps'
import { freePort, serve } from '../support/commands'

export const ENV = { NODE_ENV: 'production', NODE_OPTIONS: '--expose-gc' }
const agent = new Agent({ keepAlive: true })
const median = values => values.toSorted((a, b) => a - b)[values.length >> 1]
export const usage = (server, query = '') => fetch(`${server.host}/api/usage${query}`, { headers: { connection: 'close' } }).then(response => response.json())

export function request(url, { status = 200, abort } = {}) {
  return new Promise((resolve, reject) => {
    const sent = get(url, { agent, headers: { accept: 'text/html' } }, (response) => {
      if (response.statusCode !== status) reject(new Error(`${url} gave ${response.statusCode}`))
      response.resume().on('end', resolve)
    })
    // The server may close an idle connection just as we reuse it.
    sent.on('error', error => abort ? resolve() : sent.reusedSocket ? resolve(request(url, { status })) : reject(error))
    if (abort) sent.on('finish', () => resolve(sent.destroy()))
  })
}

/** Sends `count` requests, four at a time. */
export async function load(count, send) {
  let sent = 0
  await Promise.all([1, 2, 3, 4].map(async () => {
    while (sent < count) await send(sent++)
  }))
}

export const CASES = [
  { name: 'page calls', path: '/', count: 8 },
  { name: 'no call', path: '/?silent=1', count: 8 },
  { name: 'no wrapper', path: '/?wrappers=0', count: 8 },
  { name: '10 × size, page calls', path: '/?wrappers=30&components=500', count: 4 },
  { name: '10 × size, no call', path: '/?wrappers=30&components=500&silent=1', count: 4 },
]
const ORDERS = [[0, 1, 2], [1, 2, 0], [2, 0, 1], [0, 2, 1], [2, 1, 0], [1, 0, 2]]
const WARM_UP = 10
const ROUNDS = 60

/**
 * Starts the apps in one process, with one copy of Vue and without V8's optimising compiler. Otherwise two
 * copies of the very same app differ by up to a tenth for as long as they live, which drowns what we measure.
 */
async function serveTogether(dirs, order) {
  const home = join(workspace, 'together')
  rmSync(home, { recursive: true, force: true })
  const ports = []
  for (const [index, dir] of dirs.entries()) {
    cpSync(join(dir, '.output'), join(home, `${index}`), { recursive: true, verbatimSymlinks: true })
    const packages = join(home, `${index}/server/node_modules`)
    if (index) rmSync(packages, { recursive: true })
    else renameSync(packages, join(home, 'node_modules'))
    ports.push(await freePort())
  }
  const args = order.flatMap(index => [ports[index], join(home, `${index}/server/index.mjs`)])
  const host = await serve(home, { args: ['--no-opt', fileURLToPath(new URL('host.js', import.meta.url)), ...args], port: ports[order.at(-1)], env: ENV })
  return { ...host, urls: ports.map(port => `http://127.0.0.1:${port}`) }
}

export async function benchCpu({ ours, plain }) {
  const rounds = CASES.map(() => [])
  for (const loadOrder of ORDERS) {
    const host = await serveTogether([plain, plain, ours], loadOrder)
    try {
      let { cpu } = await usage(host)
      for (let round = 0; round < WARM_UP + ROUNDS; round++) {
        for (const [index, { path, count }] of CASES.entries()) {
          const times = []
          // A fixed rotation would fall into step with the garbage collector.
          for (const app of ORDERS[randomInt(ORDERS.length)]) {
            await load(count, () => request(host.urls[app] + path))
            const before = cpu
            ;({ cpu } = await usage(host))
            times[app] = (cpu - before) / count
          }
          if (round >= WARM_UP) rounds[index].push(times)
        }
      }
    }
    finally {
      await host.stop()
    }
  }
  return CASES.map(({ name }, index) => {
    const middle = (pick, digits) => Number(median(rounds[index].map(pick)).toFixed(digits))
    return {
      'case': name,
      'baseline µs': middle(([base]) => base, 0),
      'extra µs': middle(([base, twin, module]) => module - (base + twin) / 2, 0),
      'module / baseline': middle(([base, twin, module]) => module / Math.sqrt(base * twin), 3),
      'baseline / baseline': middle(([base, twin]) => twin / base, 3),
    }
  })
}

export async function benchHeap(dir) {
  const server = await serve(dir, { env: ENV })
  const send = (index) => {
    if (index % 10 === 0) return request(`${server.host}/?fail=1`, { status: 418 })
    return request(`${server.host}/${index % 3 ? '' : '?silent=1'}`, { abort: index % 10 === 1 })
  }
  const rows = []
  try {
    for (let requests = 10_000; requests <= 50_000; requests += 10_000) {
      await load(10_000, send)
      await usage(server, '?gc=1')
      rows.push({ requests, 'heap MB': Number(((await usage(server, '?gc=1')).heap / 1e6).toFixed(2)) })
    }
  }
  finally {
    await server.stop()
  }
  return rows
}
