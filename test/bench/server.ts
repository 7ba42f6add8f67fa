import { Agent, get } from 'node:http'
import { serve } from '../support/commands'
import { createOutletsApp } from '../support/cost'

export const ENV = { NODE_ENV: 'production', NODE_OPTIONS: '--expose-gc' }
const agent = new Agent({ keepAlive: true })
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

/** Has a page whose API route starts a timer that outlives the benchmark. */
export const createHeapApp = () => createOutletsApp('memory', {
  'pages/linger.vue': '<script setup>await useFetch("/api/linger")</script><template><main /></template>',
  'server/api/linger.js': 'const idle = () => {}\nexport default defineEventHandler(() => Boolean(setTimeout(idle, 3_600_000)))',
})

export async function benchHeap(dir) {
  const server = await serve(dir, { env: ENV })
  const send = (index) => {
    if (index % 10 === 0) return request(`${server.host}/?fail=1`, { status: 418 })
    if (index % 10 === 2) return request(`${server.host}/linger`)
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
