// Serves several built apps from one process. Usage: node host.js <port> <entry> [<port> <entry>...]
import { pathToFileURL } from 'node:url'

const args = process.argv.slice(2)
while (args.length) {
  process.env.PORT = args.shift()
  await import(pathToFileURL(args.shift()))
}
