import js from '@eslint/js'
import { defineConfig } from 'eslint/config'
import globals from 'globals'
import tseslint from 'typescript-eslint'

// A layer may import only those after it.
const LAYERS = 'action cli check report rules api project compiler clang git system model'.split(' ')
const OWNERS = {
  '@actions/core': 'action',
  '@actions/github': 'action',
  '@actions/cache': 'action',
  '@actions/exec': 'compiler',
  koffi: 'clang',
  'simple-git': 'git',
}

const layering = LAYERS.map((layer, index) => ({
  files: [`src/${layer}/**/*.ts`],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        paths: Object.entries(OWNERS)
          .filter(([, owner]) => owner !== layer)
          .map(([name, owner]) => ({ name, message: `Only src/${owner} uses it.` })),
        patterns: LAYERS.slice(0, index).map((above) => ({
          regex: `^(\\.\\./)+${above}/`,
          message: `src/${layer} lies below src/${above}.`,
        })),
      },
    ],
  },
}))

export default defineConfig(
  { ignores: ['dist', 'coverage', '.cache'] },
  { files: ['**/*.{js,mjs}'], extends: [js.configs.recommended], languageOptions: { globals: globals.node } },
  {
    files: ['**/*.ts'],
    extends: [js.configs.recommended, tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: { '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }] },
  },
  layering,
)
