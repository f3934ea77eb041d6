import js from '@eslint/js'
import svelte from 'eslint-plugin-svelte'
import { defineConfig } from 'eslint/config'
import globals from 'globals'
import { builtinModules } from 'node:module'
import ts from 'typescript-eslint'

const TESTS = ['**/*.test.ts', '**/*.spec.ts', '**/testing/**', 'e2e/fixtures.ts']

/** The folders of src-shared. Each imports only from those before it, types included. */
const LAYERS =
  'base cells languages problem proof table rota shift words list import steps dispatch ipc'.split(
    ' '
  )

const NODE = `^(node:|(${builtinModules.join('|')})$)`
const ELECTRON_AND_SQLITE = '^(electron|better-sqlite3)$'

/** Keeps `files` from importing anything that matches. The last border that names a file counts. */
function border(files, message, ...patterns) {
  const restricted = patterns.map((regex) => ({ regex, message }))
  return {
    files,
    ignores: TESTS,
    rules: { 'no-restricted-imports': ['error', { patterns: restricted }] }
  }
}

export default defineConfig(
  { ignores: ['out', 'formal/out', 'dist', 'test-results'] },
  js.configs.recommended,
  ts.configs.recommended,
  svelte.configs.recommended,
  { files: ['**/*.js'], languageOptions: { globals: globals.node } },
  {
    files: ['**/*.svelte', '**/*.svelte.ts'],
    languageOptions: { globals: globals.browser, parserOptions: { parser: ts.parser } },
    // svelte-check knows the type parameters and DOM types that this rule does not.
    rules: { 'no-undef': 'off' }
  },
  {
    files: ['**/*.ts', '**/*.svelte'],
    ignores: TESTS,
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      eqeqeq: 'error'
    }
  },
  { files: ['**/*.svelte'], rules: { 'svelte/no-at-html-tags': 'error' } },

  ...LAYERS.map((layer, at) =>
    border(
      [`src-shared/${layer}/**`],
      `src-shared is pure TypeScript, and its folders build on each other in this order: ${LAYERS.join(', ')}.`,
      NODE,
      ELECTRON_AND_SQLITE,
      'src-(main|renderer)',
      '^(svelte|@shared)',
      `^(\\.\\./)+(${[...LAYERS.slice(at + 1), 'testing'].join('|')})/`
    )
  ),
  border(
    ['src-shared/*.ts', `src-shared/!(${LAYERS.join('|')})/**`],
    'A folder of src-shared needs its place in LAYERS.',
    '.'
  ),
  border(
    ['src-renderer/**'],
    'The renderer imports only src-shared.',
    NODE,
    ELECTRON_AND_SQLITE,
    'src-main'
  ),
  border(['src-main/**'], 'The main process does not import the renderer.', 'src-renderer'),
  border(
    ['src-main/{arrivals,cli,disk,dispatch,sheets,solver,threads,workbook}/**'],
    'The command line loads neither Electron nor SQLite.',
    ELECTRON_AND_SQLITE,
    '/(desk|samples|shell|store|workspace)/|^(\\.\\./)+import/',
    'src-renderer'
  )
)
