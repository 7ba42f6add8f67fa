// Usage: npm run bench [-- size | cpu | heap | build | instructions ...]
import { cpus } from 'node:os'
import { installLocally } from '../support/apps'
import { nuxt } from '../support/commands'
import { createBaseline, createCostApp, measureClient } from '../support/cost'
import { benchBuild } from './build'
import { benchInstructions } from './instructions'
import { benchCpu, benchHeap } from './server'

let apps
const build = dir => nuxt('build', dir).then(() => dir)
const built = async () => apps ??= { ours: await build(createCostApp()), plain: await build(createBaseline()) }

const BENCHES = {
  async size() {
    const [ours, plain] = Object.values(await built()).map(dir => measureClient(`${dir}/.output`))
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
