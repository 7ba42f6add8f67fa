import { once } from 'node:events'
import { createServer } from 'node:http'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { expectTexts } from '../e2e/helpers/control'
import { createApp, textsOf } from '../support/apps'
import { buildAndServe } from '../support/commands'
import { useApp } from '../support/hooks'
import { testExamples } from './examples'
import { installStack, root, TYPE_TOOLS } from './install'
import { testRecipes } from './recipes'
import { testSmoke } from './smoke'
import { testVuetify } from './vuetify'

const NEIGHBOURS = { '@nuxtjs/i18n': '10.6.0', '@pinia/nuxt': '1.0.3', 'pinia': '4', 'nuxt-auth-utils': '0.6.2', 'nuxt-seo-utils': '8.6.1', 'nuxt-schema-org': '6.4.3', 'nuxt-oidc-auth': '0.18.0', 'nuxt-keycloak-oidc': '0.9.0', 'vuetify': '4.3.3' }

let parent, provider, providerUrl
beforeAll(async () => {
  parent = await installStack(root, 'nuxt-4.7', { as: 'neighbours', extra: { ...NEIGHBOURS, ...TYPE_TOOLS } })
  // Stands in for an identity provider, as far as telling where its sign-in page is.
  provider = createServer((_, response) => {
    response.setHeader('content-type', 'application/json').end(JSON.stringify({ authorization_endpoint: `${providerUrl}/authorize` }))
  }).listen(0, '127.0.0.1')
  await once(provider, 'listening')
  providerUrl = `http://127.0.0.1:${provider.address().port}`
})
afterAll(() => provider?.close())

describe('Pinia and nuxt-auth-utils', () => {
  const app = useApp(() => buildAndServe(createApp('neighbours', { name: 'app', parent }), { env: { NUXT_APP_SECRET: 'a-test-secret-of-more-than-32-characters' } }))

  it('has the class from the page\'s store change', async () => {
    expect((await app.get('/dark')).html).toContain('<header class="dark">')
    expect((await app.get('/light')).html).not.toContain('<header class="dark">')
    const { page, problems } = await app.visit('/dark')
    expect([await page.getAttribute('header', 'class'), problems]).toEqual(['dark', []])
  })

  it('gives the page what an action provides, though the layout created the store', async () => {
    const { push, texts } = await expectTexts(app, '/action', { title: ['page'], page: ['provided'] })
    await push('/inaction')
    await expect.poll(() => texts('title')).toEqual(['none'])
  })

  it('refuses that action when it is entered after an await', () => expectTexts(app, '/action?late', { title: ['none'], page: ['refused'] }))

  it.for([['out', '/account', 'Members', 'Sign in'], ['in', '/login?name=one', 'Hello one', 'account']])('renders signed %s', async ([, path, title, content]) => {
    const { texts, problems } = await app.visit(path)
    expect([await texts('title'), await texts('page'), problems]).toEqual([[title], [content], []])
  })

  it('never shows a user another\'s header', async () => {
    const cookies = { nobody: '' }
    for (const name of ['slow', 'fast']) cookies[name] = (await app.get(`/login?name=${name}`)).headers.getSetCookie().at(-1).split(';')[0]
    const users = Array.from({ length: 90 }, (_, index) => Object.keys(cookies)[index % 3])
    const titles = await Promise.all(users.map(async name => textsOf((await app.get('/account', { cookie: cookies[name] })).html, 'title')))
    expect(titles).toEqual(users.map(name => [name === 'nobody' ? 'Members' : `Hello ${name}`]))
  })
})

describe('the examples in the README and the docs', () => testExamples(() => parent))

describe('Vuetify', () => testVuetify(() => parent))

describe('the recipes for i18n, nuxt-seo-utils and plain Nuxt', () => testRecipes(() => parent))

describe.for([
  ['nuxt-oidc-auth', 'definePageMeta({ middleware: () => useOidcAuth().login() })', () => ({
    oidc: {
      middleware: { globalMiddlewareEnabled: false },
      providers: { oidc: { clientId: 'app', clientSecret: 'secret', authorizationUrl: `${providerUrl}/authorize`, tokenUrl: `${providerUrl}/token`, redirectUri: `${providerUrl}/back` } },
    },
  })],
  ['nuxt-keycloak-oidc', '', () => ({
    keycloak: { enabled: true, url: providerUrl, realm: 'test', clientId: 'app', baseUrl: providerUrl, mode: 'protect-selected' },
    routeRules: { '/private': { keycloak: true } },
  })],
])('%s, with the check on', ([name, guard, config]) => {
  const app = testSmoke(() => buildAndServe(createApp('smoke', {
    name,
    parent,
    files: {
      'nuxt.config.js': `export default ${JSON.stringify({ modules: ['nuxt-page-dependencies', name], ...config() })}`,
      'pages/private.vue': `<script setup>${guard}\nawait renderPageDependencies()</script><template><main /></template>`,
    },
  })))

  it('redirects a protected route to the provider', async () => {
    const { status, headers } = await app.get('/private')
    expect(status).toBe(302)
    let location = headers.get('location')
    for (let hops = 0; hops < 3 && location.startsWith('/'); hops++) location = (await app.get(location)).headers.get('location')
    expect(location.split('?')[0]).toBe(`${providerUrl}/authorize`)
  })
})
