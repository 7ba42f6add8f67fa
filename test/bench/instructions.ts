import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { serve } from '../support/commands'
import { CASES as ALL_CASES, ENV, load, request, usage } from './server'

// Valgrind is too slow for the rest.
const CASES = ALL_CASES.slice(0, 2)

/** The instructions that the app in `dir` runs for one request of each case. */
async function count(dir) {
  const out = join(dir, 'callgrind')
  // Reading the usage calls uv_getrusage, so each reading closes one numbered dump.
  const valgrind = ['--tool=callgrind', '--dump-before=uv_getrusage', `--callgrind-out-file=${out}`]
  const node = [process.execPath, '--no-opt', '--predictable', '.output/server/index.mjs']
  const server = await serve(dir, { command: 'valgrind', args: [...valgrind, ...node], env: ENV })
  const counts = []
  try {
    for (const { path, count } of CASES) await load(count * 4, () => request(server.host + path))
    for (const [index, { path, count }] of CASES.entries()) {
      await usage(server, '?gc=1')
      await load(count * 12, () => request(server.host + path))
      await usage(server)
      counts.push(readFileSync(`${out}.${index * 2 + 2}`, 'utf8').match(/^(?:summary|totals): (\d+)/m)[1] / (count * 12))
    }
  }
  finally {
    await server.stop()
  }
  return counts
}

/** Unlike time, a count of instructions does not depend on what else the machine is doing. */
export async function benchInstructions({ ours, plain }) {
  if (spawnSync('valgrind', ['--version']).error) throw new Error('This benchmark needs valgrind on PATH. Install it, or name the other benchmarks.')
  const [module, base] = await Promise.all([count(ours), count(plain)])
  return CASES.map(({ name }, index) => ({
    'case': name,
    'baseline, millions': Number((base[index] / 1e6).toFixed(2)),
    'extra, millions': Number(((module[index] - base[index]) / 1e6).toFixed(2)),
    'module / baseline': Number((module[index] / base[index]).toFixed(3)),
  }))
}
