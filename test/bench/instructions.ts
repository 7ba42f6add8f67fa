import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { serve } from '../support/commands'
import { ENV, load, request, usage } from './server'

// The optimising compilers and a full garbage collection come rarely and cost much, so a count would depend on where they fall.
const REPEATABLE = ['--predictable', '--no-opt', '--no-maglev', '--initial-old-space-size=3000', '--max-old-space-size=4000', '--no-memory-reducer', '--max-semi-space-size=4']

const round = (value, digits) => Number(value.toFixed(digits))

/** The instructions that the app in `dir` runs for one request of each path. Unlike time, they do not depend on what else the machine is doing. */
async function count(dir, paths, requests) {
  if (spawnSync('valgrind', ['--version']).error) throw new Error('This benchmark needs valgrind on PATH. Install it, or name the other benchmarks.')
  const out = join(dir, `callgrind-${process.pid}`)
  // Reading the usage calls uv_getrusage, so each reading closes one numbered dump.
  const valgrind = ['--tool=callgrind', '--dump-before=uv_getrusage', `--callgrind-out-file=${out}`]
  const server = await serve(dir, { command: 'valgrind', args: [...valgrind, process.execPath, ...REPEATABLE, '.output/server/index.mjs'], env: ENV })
  const counts = []
  try {
    for (const path of paths) await load(requests / 2, () => request(server.host + path))
    for (const [index, path] of paths.entries()) {
      await usage(server)
      await load(requests, () => request(server.host + path))
      await usage(server)
      counts.push(readFileSync(`${out}.${index * 2 + 2}`, 'utf8').match(/^(?:summary|totals): (\d+)/m)[1] / requests)
    }
  }
  finally {
    await server.stop()
  }
  return counts
}

export async function benchInstructions(ours, plain) {
  const cases = { 'page calls': '/', 'no call': '/?silent=1', 'no call, 10 × size': '/?silent=1&wrappers=30&components=500' }
  const [module, base] = await Promise.all([ours, plain].map(dir => count(dir, Object.values(cases), 96)))
  return Object.keys(cases).map((name, index) => ({
    'case': name,
    'baseline, millions': round(base[index] / 1e6, 2),
    'module / baseline': round(module[index] / base[index], 3),
  }))
}

export async function benchOutlets(dir) {
  const sizes = [3, 30, 300]
  const [none, ...counts] = await count(dir, [0, ...sizes].map(size => `/?outlets=${size}`), 48)
  return sizes.map((outlets, index) => ({ outlets, 'thousands of instructions for each': Math.round((counts[index] - none) / outlets / 1e3) }))
}
