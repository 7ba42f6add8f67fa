import { serve } from '../support/commands'
import { ENV, load, request, usage } from './server'

const mean = values => values.reduce((sum, value) => sum + value) / values.length
const send = (server, count) => load(count, index => request(`${server.host}/${index % 2 ? '' : '?silent=1'}`))

/** The same items, with the first `count` at the end. */
const rotate = (items, count) => items.map((_, index) => items[(index + count) % items.length])

/** Microseconds of CPU for a request, in a new process for each of `dirs`. They take short turns, so that a busy machine slows all alike. */
async function time(dirs, { requests, turn }) {
  const servers = await Promise.all(dirs.map(dir => serve(dir, { env: ENV })))
  try {
    await Promise.all(servers.map(server => send(server, requests)))
    // Read once for all turns, so that what a server compiles or collects between its turns counts too.
    const before = await Promise.all(servers.map(server => usage(server)))
    for (let count = 0; count < requests / turn; count++) {
      for (const server of rotate(servers, count)) await send(server, turn)
    }
    return await Promise.all(servers.map(async (server, index) => ((await usage(server)).cpu - before[index].cpu) / requests))
  }
  finally {
    await Promise.all(servers.map(server => server.stop()))
  }
}

/** Compares each of `apps`, by name, with the first. Two processes of one app differ by several percent, so this takes many rounds. */
export async function benchCpu(apps, options) {
  const rounds = []
  while (rounds.length < options.rounds) {
    const times = await time(rotate(Object.values(apps), rounds.length), options)
    rounds.push(rotate(times, times.length - rounds.length % times.length))
  }
  return Object.keys(apps).map((app, index) => {
    const ratios = rounds.map(times => times[index] / times[0])
    const ratio = mean(ratios)
    return {
      app,
      'µs': Math.round(mean(rounds.map(times => times[index]))),
      'ratio': Number(ratio.toFixed(3)),
      'standard error': Number(Math.sqrt(mean(ratios.map(value => (value - ratio) ** 2)) / (rounds.length - 1)).toFixed(3)),
    }
  })
}
