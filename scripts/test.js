// `npm test`: every check, quickest first. `npm test -- e2e [ARGS]` runs one stage alone.
import { ensureBuild } from './setup/app.js'
import { hasCoq } from './setup/coq.js'
import { ensureDependencies } from './setup/dependencies.js'
import { runWithWindow } from './setup/runtime.js'
import { npm, run, script, step, tool } from './setup/shell.js'
import { ensureSqliteForNodeApi9 } from './setup/sqlite.js'
import { ensureSystemPackages } from './setup/system-packages.js'

/** @type {Record<string, (args: string[]) => Promise<void>>} */
const stages = {
  lint: () => step('Linting', () => run(npm('run', '--silent', 'lint'))),
  types: () => step('Checking types', () => run(npm('run', '--silent', 'typecheck'))),
  async unit(args) {
    // Elsewhere the test that needs LibreOffice is skipped if it is missing.
    if (process.env.CI) await ensureSystemPackages(['libreoffice-calc'])
    if (Number(process.versions.napi) < 10) await ensureSqliteForNodeApi9()
    await run(tool('vitest', ['run', ...args]))
  },
  async prove() {
    if (process.env.CI || hasCoq()) return run(npm('run', '--silent', 'prove'))
    console.log(
      '▸ Skipping the proofs in formal/, since Coq is missing. `npm run prove` installs it.'
    )
  },
  async e2e(args) {
    await ensureBuild()
    await runWithWindow(tool('@playwright/test', ['test', ...args], 'playwright'))
  }
}

script(async () => {
  const [only, ...args] = process.argv.slice(2)
  if (only && !Object.hasOwn(stages, only)) {
    throw new Error(`There is no stage "${only}". Choose from ${Object.keys(stages).join(', ')}.`)
  }
  await ensureDependencies()
  for (const [name, stage] of Object.entries(stages)) {
    if (!only || only === name) await stage(args)
  }
})
