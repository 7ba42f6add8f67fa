import { beforeAll } from 'vitest'
import { installStack, root, TEST_TOOLS, TYPE_TOOLS } from './install'
import { LIBRARIES, testLibraries } from './libraries'

// An install of their own, because npm cannot resolve the optional peers of vue-router and Vue Query beside them.
let parent
beforeAll(async () => {
  parent = await installStack(root, 'nuxt-4.7', { as: 'libraries', extra: { ...LIBRARIES, ...TEST_TOOLS, ...TYPE_TOOLS, vite: '8' }, flags: ['--legacy-peer-deps'] })
})

testLibraries(() => parent)
