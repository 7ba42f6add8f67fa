// Usage: npm run bench [-- size | cpu | heap | build | instructions ...]
import { cpus } from 'node:os'
import { installLocally } from '../support/apps.js'
import { buildBaseline, buildWithModule, measureClient } from '../support/cost.js'
import { benchBuild } from './build.js'
import { benchInstructions } from './instructions.js'
import { benchCpu, benchHeap } from './server.js'

let apps
const built = async () => apps ??= { ours: await buildWithModule(), plain: await buildBaseline() }

const BENCHES = {
  async size() {
    const [ours, plain] = Object.values(await built()).map(measureClient)
    return [{ 'extra gzipped bytes': ours.gzipped - plain.gzipped, 'extra scripts': ours.scripts.length - plain.scripts.length }]
  },
  cpu: async () => benchCpu(await built()),
  heap: async () => benchHeap((await built()).ours),
  build: benchBuild,
  instructions: async () => benchInstructions(await built()),
}

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(BENCHES)
const unknown = names.find(name => !Object.hasOwn(BENCHES, name))
if (unknown) throw new Error(`There is no benchmark "${unknown}". Use one of: ${Object.keys(BENCHES).join(', ')}.`)

installLocally()
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`)
for (const name of names) {
  console.log(`\n${name}`)
  console.table(await BENCHES[name]())
}
