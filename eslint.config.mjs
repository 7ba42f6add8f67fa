import { createConfigForNuxt } from '@nuxt/eslint-config/flat'

export default createConfigForNuxt({
  features: { tooling: true, stylistic: true, typescript: true },
  dirs: { src: ['playground'] },
}).append(
  { ignores: ['.tmp'] },
  // Fixtures use auto-imports.
  { files: ['test/fixtures/**'], rules: { 'no-undef': 'off', 'vue/multi-word-component-names': 'off' } },
)
