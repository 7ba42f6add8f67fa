// Each shape at a size and at ten times that size, with our components and with plain slots.
import { serve } from '../support/commands'
import { pathOf, SHAPES } from '../support/growth'
import { launchBrowser, median } from './browser'
import { ENV, usage } from './server'

const ROUNDS = 5

/** Each gives milliseconds. On the server those are of the whole process, and a small page is asked for several times. */
const WAYS = {
  buffered: ({ server }, path, times) => timeRequests(server, path, times),
  streamed: ({ server }, path, times) => timeRequests(server, `${path}&stream`, times),
  async hydrating({ server, page }, path) {
    await page.goto(server.host + path)
    return (await page.waitForFunction(() => window.hydrationTime)).jsonValue()
  },
}

async function timeRequests(server, path, times) {
  const before = await usage(server)
  for (let count = 0; count < times; count++) {
    const response = await fetch(server.host + path)
    if (!response.ok) throw new Error(`${path} gave ${response.status}`)
    await response.arrayBuffer()
  }
  return ((await usage(server)).cpu - before.cpu) / 1000 / times
}

/** The medians at both sizes. The larger goes first, and warms the code up for both. */
async function timeSizes(target, way, shape) {
  const [size] = SHAPES[shape]
  const medians = []
  for (const [count, times] of [[10 * size, 1], [size, 5]]) {
    const rounds = []
    while (rounds.length <= ROUNDS) rounds.push(await WAYS[way](target, pathOf(shape, count), times))
    medians.unshift(median(rounds.slice(1)))
  }
  return medians
}

/** `SHAPES` and `WAYS` in the environment are patterns that choose some. */
export async function benchGrowth(dirs) {
  const choose = (items, pattern = '') => Object.keys(items).filter(name => name.match(pattern))
  const servers = await Promise.all(dirs.map(dir => serve(dir, { env: ENV })))
  const browser = await launchBrowser()
  try {
    const page = await browser.newPage()
    const rows = []
    for (const shape of choose(SHAPES, process.env.SHAPES)) {
      for (const way of choose(WAYS, process.env.WAYS)) {
        const ours = await timeSizes({ server: servers[0], page }, way, shape)
        const plain = await timeSizes({ server: servers[1], page }, way, shape)
        const [ms, plainMs] = [ours, plain].map(times => times.map(time => time.toFixed(time < 10 ? 1 : 0)).join(', '))
        rows.push({ shape, way, 'size': SHAPES[shape][0], ms, 'growth': Number((ours[1] / ours[0]).toFixed(1)), 'plain ms': plainMs })
      }
    }
    return rows
  }
  finally {
    await Promise.all([browser.close(), ...servers.map(server => server.stop())])
  }
}
