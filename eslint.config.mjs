import { createConfigForNuxt } from '@nuxt/eslint-config/flat'

export default createConfigForNuxt({
  features: { tooling: true, stylistic: true, typescript: true },
  dirs: { src: ['playground'] },
}).append(
  { ignores: ['.tmp'] },
  { files: ['src/**'], rules: { '@stylistic/max-len': ['error', { code: 140 }] } },
  // Fixtures use auto-imports.
  { files: ['test/fixtures/**', 'test/bench/*.vue'], rules: { 'no-undef': 'off', 'vue/multi-word-component-names': 'off' } },
)
