// `npm test`: every check, side by side. `npm test -- STAGE [ARGS]` runs one stage alone.
import { ensureBuild } from './setup/app.js'
import { hasCoq } from './setup/coq.js'
import { ensureDependencies } from './setup/dependencies.js'
import { ensureWindow, runWithWindow } from './setup/runtime.js'
import { npm, run, runAside, script, tool } from './setup/shell.js'
import { ensureSqliteForNodeApi9 } from './setup/sqlite.js'
import { ensureSystemPackages } from './setup/system-packages.js'

/** With `CI` set, Linux must have LibreOffice and Coq. Elsewhere what needs them is skipped if they are missing. */
const requiresAll = Boolean(process.env.CI) && process.platform === 'linux'

/** @typedef {{ setUp?(): Promise<unknown>, test(args: string[], start: typeof run): Promise<void> }} Stage */

/** @type {Record<string, Stage>} */
const stages = {
  lint: { test: (_, start) => start(npm('run', '--silent', 'lint')) },
  types: { test: (_, start) => start(npm('run', '--silent', 'typecheck')) },
  unit: {
    async setUp() {
      if (requiresAll) await ensureSystemPackages(['libreoffice-calc'])
      if (Number(process.versions.napi) < 10) await ensureSqliteForNodeApi9()
    },
    test: (args, start) => start(tool('vitest', ['run', ...args]))
  },
  prove: {
    setUp: async () => requiresAll && !hasCoq() && ensureSystemPackages(['coq']),
    async test(_, start) {
      if (requiresAll || hasCoq()) return start(npm('run', '--silent', 'prove'))
      console.log(
        '▸ Skipping the proofs in formal/, since Coq is missing. `npm run prove` installs it.'
      )
    }
  },
  e2e: {
    setUp: () => ensureWindow().then(ensureBuild),
    test: (args) => runWithWindow(tool('@playwright/test', ['test', ...args], 'playwright'))
  }
}

/** Each lane takes its stages in turn. The window's tests come first for the processor, since they wait in real time. */
const LANES = [['e2e'], ['unit'], ['lint', 'types', 'prove']]

script(async () => {
  const [only, ...args] = process.argv.slice(2)
  if (only && !Object.hasOwn(stages, only)) {
    throw new Error(`There is no stage "${only}". Choose from ${Object.keys(stages).join(', ')}.`)
  }
  await ensureDependencies()
  // One after another, since only one can install system packages at a time.
  for (const stage of only ? [stages[only]] : Object.values(stages)) await stage.setUp?.()
  if (only) return stages[only].test(args, run)

  const started = Date.now()
  /** @type {string[]} */
  const failures = []
  /** @type {(lane: string[]) => Promise<void>} */
  const inTurn = async (lane) => {
    for (const name of lane) {
      await stages[name]
        .test([], runAside)
        .catch(({ message }) => failures.push(`${name}: ${message}`))
      console.log(
        `▸ The stage "${name}" ended after ${Math.round((Date.now() - started) / 1000)} s`
      )
    }
  }
  await Promise.all(LANES.map(inTurn))
  if (failures.length > 0) throw new Error(failures.join('\n'))
})
