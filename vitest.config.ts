import { svelte } from '@sveltejs/vite-plugin-svelte'
import { readdirSync, readFileSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { resolve } from 'node:path'
import { defineConfig } from 'vitest/config'

const FOLDERS = ['src-shared', 'src-main', 'src-renderer', 'scripts']

/** Tests that change a module or the process for all others. The rest share theirs, which loads the code once. */
const CHANGES_PROCESS =
  /\bvi\.(mock|stub|useFakeTimers|setSystemTime)|setLocale|process\.env\.\w+ =/

function testsIn(folders: string[]): string[] {
  return folders.flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .filter((name) => name.endsWith('.test.ts'))
      .map((name) => `${folder}/${name.replaceAll('\\', '/')}`)
  )
}

export default defineConfig(({ mode }) => {
  // Those in formal/ need the checker that `npm run prove` builds.
  const tests = testsIn(mode === 'prove' ? ['formal/tie'] : FOLDERS)
  const isApart = (path: string): boolean => CHANGES_PROCESS.test(readFileSync(path, 'utf8'))
  return {
    plugins: [svelte({ configFile: false })],
    resolve: { alias: { '@shared': resolve('src-shared') } },
    test: {
      maxWorkers: Math.min(availableParallelism(), 6),
      setupFiles: ['src-shared/testing/setup.ts'],
      // Under Wine, a forked process cannot talk to its parent, and a thread takes no heap limit.
      ...(mode === 'wine' ? { pool: 'threads' } : { execArgv: ['--max-old-space-size=1024'] }),
      // No test measures time. These only keep a slow machine from failing them.
      testTimeout: 900_000,
      hookTimeout: 300_000,
      projects: [true, false].map((isolate) => ({
        extends: true,
        test: {
          name: isolate ? 'apart' : 'together',
          isolate,
          include: tests.filter((path) => isApart(path) === isolate)
        }
      }))
    }
  }
})
