import { svelte } from '@sveltejs/vite-plugin-svelte'
import { resolve } from 'node:path'
import { defineConfig } from 'vitest/config'

export default defineConfig(({ mode }) => ({
  plugins: [svelte({ configFile: false })],
  resolve: { alias: { '@shared': resolve('src-shared') } },
  test: {
    // Those in formal/ need the checker that `npm run prove` builds.
    include:
      mode === 'prove' ? ['formal/**/*.test.ts'] : ['src-*/**/*.test.ts', 'scripts/*.test.ts'],
    setupFiles: ['src-shared/testing/setup.ts'],
    execArgv: ['--max-old-space-size=1024'],
    // No test measures time. This only keeps a slow machine from failing them.
    testTimeout: 300_000
  }
}))
