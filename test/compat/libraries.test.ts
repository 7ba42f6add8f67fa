import { beforeAll } from 'vitest'
import { installStack, root, TYPE_TOOLS } from './install'
import { LIBRARIES, testLibraries } from './libraries'

// An install of their own, because npm cannot resolve the optional peers of vue-router and Vue Query beside them.
let parent
beforeAll(async () => {
  parent = await installStack(root, 'nuxt-4.7', { as: 'libraries', extra: { ...LIBRARIES, ...TYPE_TOOLS }, flags: ['--legacy-peer-deps'] })
})

testLibraries(() => parent)
