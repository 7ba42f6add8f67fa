import { Agent, get } from 'node:http'
import { serve } from '../support/apps.js'

const agent = new Agent({ keepAlive: true })
const median = values => values.toSorted((a, b) => a - b)[values.length >> 1]
const usage = (server, query = '') => fetch(`${server.url}/api/usage${query}`).then(response => response.json())

function request(url, { status = 200, abort } = {}) {
  return new Promise((resolve, reject) => {
    const sent = get(url, { agent, headers: { accept: 'text/html' } }, (response) => {
      if (response.statusCode !== status) reject(new Error(`${url} gave ${response.statusCode}`))
      response.resume().on('end', resolve)
    })
    sent.on('error', abort ? resolve : reject)
    if (abort) sent.on('finish', () => resolve(sent.destroy()))
  })
}

/** Sends `count` requests, four at a time. */
async function load(count, send) {
  let sent = 0
  await Promise.all([1, 2, 3, 4].map(async () => {
    while (sent < count) await send(sent++)
  }))
}

/** The server's CPU time for each request of one burst, in microseconds. */
async function burst(server, path, count) {
  const before = await usage(server)
  await load(count, () => request(server.url + path))
  return ((await usage(server)).cpu - before.cpu) / count
}

const CASES = [
  { name: 'page calls', path: '/', count: 60 },
  { name: 'no call', path: '/?silent=1', count: 60 },
  { name: 'no wrapper', path: '/?wrappers=0', count: 60 },
  { name: '10 × size, page calls', path: '/?wrappers=30&components=500', count: 16 },
  { name: '10 × size, no call', path: '/?wrappers=30&components=500&silent=1', count: 16 },
]

export async function benchCpu({ ours, plain }) {
  const rounds = CASES.map(() => [])
  // Two processes of one app differ by a few percent for life, so several sets take part.
  for (let set = 0; set < 8; set++) {
    const servers = [await serve(plain), await serve(plain), await serve(ours)]
    try {
      for (let round = -15; round < 15; round++) {
        for (const [index, { path, count }] of CASES.entries()) {
          const times = []
          for (const turn of [0, 1, 2]) {
            const which = (turn + round + 15) % 3
            times[which] = await burst(servers[which], path, count)
          }
          // The rounds below zero warm up.
          if (round >= 0) rounds[index].push(times)
        }
      }
    }
    finally {
      await Promise.all(servers.map(server => server.stop()))
    }
  }
  return CASES.map(({ name }, index) => {
    const middle = (pick, digits) => Number(median(rounds[index].map(pick)).toFixed(digits))
    return {
      'case': name,
      'baseline µs': middle(([base]) => base, 0),
      'extra µs': middle(([base, , module]) => module - base, 0),
      'module / baseline': middle(([base, , module]) => module / base, 3),
      'baseline / baseline': middle(([base, twin]) => twin / base, 3),
    }
  })
}

export async function benchHeap(dir) {
  const server = await serve(dir, { env: { NODE_OPTIONS: '--expose-gc' } })
  const send = (index) => {
    if (index % 10 === 0) return request(`${server.url}/?fail=1`, { status: 418 })
    return request(`${server.url}/${index % 3 ? '' : '?silent=1'}`, { abort: index % 10 === 1 })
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
