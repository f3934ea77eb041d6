// `npm run prove` checks formal/ and compares the two checkers. `npm run prove -- FILE` checks a proof file.
import { resolve } from 'node:path'
import { ensureProved } from './setup/coq.js'
import { ensureDependencies } from './setup/dependencies.js'
import { run, script, tool } from './setup/shell.js'

script(async () => {
  const [file] = process.argv.slice(2)
  await ensureDependencies()
  await ensureProved()
  if (file === undefined) return run(tool('vitest', ['run', '--mode', 'prove']))
  // It has said why, if it fails.
  await run(
    tool('tsx', ['formal/tie/check-file.ts', resolve(process.env.INIT_CWD ?? '.', file)])
  ).catch(() => {
    process.exitCode = 1
  })
})
