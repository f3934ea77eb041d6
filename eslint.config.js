import js from '@eslint/js'
import svelte from 'eslint-plugin-svelte'
import { defineConfig } from 'eslint/config'
import globals from 'globals'
import { builtinModules } from 'node:module'
import ts from 'typescript-eslint'

const TESTS = ['**/*.test.ts', '**/*.spec.ts', '**/testing/**', 'e2e/fixtures.ts']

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

  border(
    ['src-shared/**'],
    'src-shared is pure TypeScript.',
    NODE,
    ELECTRON_AND_SQLITE,
    'src-(main|renderer)',
    '^svelte'
  ),
  border(
    [
      'src-shared/proof/{cases/*,check*,faults,pair-sums,plan-sums,problem,rounding,terms,valid}.ts'
    ],
    'The checker builds on the model and the rules alone, and uses no code of any solver.',
    '^(?!\\.\\.?/(cases/)?[a-z-]+$|(\\.\\./)+(model/|rules/|refusal$|words/lists$))'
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
    ['src-main/{cli,disk,dispatch,sheets,solver,threads,workbook}/**'],
    'The command line loads neither Electron nor SQLite.',
    ELECTRON_AND_SQLITE,
    '/(shell|store|workspace)/',
    'src-renderer'
  )
)
