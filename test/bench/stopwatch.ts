// Two Nuxt modules that go around ours, and time its check and its transform.
const spent = { check: 0, transform: 0 }

export function before(_, nuxt) {
  nuxt.hook('build:before', () => void (spent.check -= performance.now()))
}

export function after(_, nuxt) {
  nuxt.hook('build:before', () => void (spent.check += performance.now()))
  nuxt.hook('vite:extendConfig', ({ plugins }) => {
    const plugin = plugins.flat().find(plugin => plugin?.name === 'nuxt-page-dependencies:context')
    // Client and server share the plugin.
    if (plugin.timed) return
    plugin.timed = true
    const [holder, key] = plugin.transform.handler ? [plugin.transform, 'handler'] : [plugin, 'transform']
    const handler = holder[key]
    holder[key] = function (...args) {
      const start = performance.now()
      const result = handler.apply(this, args)
      spent.transform += performance.now() - start
      return result
    }
  })
  nuxt.hook('build:done', () => console.log(`stopwatch ${JSON.stringify(spent)}`))
}
