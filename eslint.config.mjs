import { createConfigForNuxt } from '@nuxt/eslint-config/flat'

export default createConfigForNuxt({
  features: { tooling: { unicorn: false }, stylistic: true },
  dirs: { src: ['playground'] },
}).append(
  { ignores: ['.tmp'] },
  { files: ['test/**'], rules: { 'vue/multi-word-component-names': 'off' } },
)
