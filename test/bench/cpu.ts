import { serve } from '../support/commands'
import { ENV, load, request, usage } from './server'

const PAIRS = 10
const REQUESTS = 4000
const TURN = 100
const mean = values => values.reduce((sum, value) => sum + value) / values.length
const send = (server, count) => load(count, index => request(`${server.host}/${index % 2 ? '' : '?silent=1'}`))

/** Microseconds of CPU for a request, in a new process for each of `dirs`. They take short turns, so that a busy machine slows all alike. */
async function time(dirs) {
  const servers = await Promise.all(dirs.map(dir => serve(dir, { env: ENV })))
  try {
    await Promise.all(servers.map(server => send(server, REQUESTS)))
    // Read once for all turns, so that what a server compiles or collects between its turns counts too.
    const before = await Promise.all(servers.map(server => usage(server)))
    for (let turn = 0; turn < REQUESTS / TURN; turn++) {
      for (const server of turn % 2 ? servers.toReversed() : servers) await send(server, TURN)
    }
    return await Promise.all(servers.map(async (server, index) => ((await usage(server)).cpu - before[index].cpu) / REQUESTS))
  }
  finally {
    await Promise.all(servers.map(server => server.stop()))
  }
}

/** Two processes of one app differ by several percent, so this takes the mean of many pairs. */
export async function benchCpu(ours, plain) {
  const pairs = []
  while (pairs.length < PAIRS) pairs.push(pairs.length % 2 ? (await time([plain, ours])).reverse() : await time([ours, plain]))
  const ratios = pairs.map(([module, base]) => module / base)
  const ratio = mean(ratios)
  return [{
    'baseline, µs': Math.round(mean(pairs.map(([, base]) => base))),
    'module / baseline': Number(ratio.toFixed(3)),
    'standard error': Number(Math.sqrt(mean(ratios.map(value => (value - ratio) ** 2)) / (PAIRS - 1)).toFixed(3)),
  }]
}
