import { createConfigForNuxt } from '@nuxt/eslint-config/flat'

// The folders of the runtime, from the top. Each imports only from those after it.
const FOLDERS = ['plugins', 'components', 'composables', 'attrs', 'outlets', 'page-state', 'entries', 'gate', 'hold', 'settle', 'context', 'internals', 'diagnostics']
const BUILD = ['module', 'options', 'tooling']

const MESSAGE = 'Imports run down the layout in docs/development.md, types included.'
const named = (start, names) => ({ regex: `^${start}(?:${names.join('|')})(?:/|$)`, message: MESSAGE })
const forbid = (files, ...patterns) => ({ files: [files], rules: { 'no-restricted-imports': ['error', { patterns }] } })

export default createConfigForNuxt({
  features: { tooling: true, stylistic: true, typescript: true },
  dirs: { src: ['playground'] },
}).append(
  { ignores: ['.tmp'] },
  { files: ['src/**'], rules: { '@stylistic/max-len': ['error', { code: 140 }] } },
  ...FOLDERS.map((folder, index) => {
    return forbid(`src/runtime/${folder}/**`, named('(?:\\.\\./)+', FOLDERS.slice(0, index)), named('(?:\\.\\./){2,}', BUILD))
  }),
  forbid('src/runtime/*.ts', named('\\./', FOLDERS), named('\\.\\./', BUILD)),
  forbid('src/tooling/**', named('(?:\\.\\./)+', ['module', 'options'])),
  forbid('src/tooling/app-files/**', named('(?:\\.\\./)+', ['module', 'options', 'check', 'transform', 'outlet-names'])),
  // Fixtures use auto-imports.
  { files: ['test/fixtures/**', 'test/bench/*.vue'], rules: { 'no-undef': 'off', 'vue/multi-word-component-names': 'off' } },
)
