// Each way of solving, in a fresh process.
import type { Problem } from '@shared/problem/problem'
import { execFileSync, spawnSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import type { Measurement } from './child'
import { scratch, writeCsv } from './files'
import { median, repeat } from './measure'
import type { Shape } from './tables'

export interface Timed {
  ms: number
  total: number
}

function json<T>(program: string, ...args: string[]): T {
  return JSON.parse(execFileSync(program, args, { encoding: 'utf8', maxBuffer: 1 << 28 }))
}

/** The built command line, which must report a checked proof. */
export function shiftproof(problem: Problem): Timed & { verifyMs: number } {
  const { goal, fill, repeats } = problem.settings
  const flags = [
    '--fill',
    fill,
    goal === 'score' ? '--maximize' : '--minimize',
    ...(repeats ? ['--repeat'] : [])
  ]
  const args = ['out/main/cli.js', 'solve', writeCsv(problem), '--json', '--timing', ...flags]
  type Output = { verified: boolean; total: string; timing: { solveMs: number; verifyMs: number } }
  const runs = repeat(() => json<Output>(process.execPath, ...args))
  if (!runs.every(({ verified }) => verified)) throw new Error('A plan was not verified.')
  return {
    ms: median(runs.map(({ timing }) => timing.solveMs)),
    verifyMs: median(runs.map(({ timing }) => timing.verifyMs)),
    total: Number(runs[0].total)
  }
}

/** Debian's python3-scipy belongs to /usr/bin/python3, which need not be first on the path. */
export function findScipy(): { python: string; version: string } | undefined {
  for (const python of ['python3', '/usr/bin/python3']) {
    const { status, stdout } = spawnSync(python, ['-c', 'import scipy; print(scipy.__version__)'], {
      encoding: 'utf8'
    })
    if (status === 0) return { python, version: stdout.trim() }
  }
  return undefined
}

export function scipy(python: string, { rows }: Problem): Timed {
  writeFileSync(
    scratch('matrix'),
    Buffer.concat(rows.map(({ values }) => new Uint8Array(values.buffer)))
  )
  const runs = repeat(() => json<Timed>(python, 'bench/scipy-solve.py', scratch('matrix')))
  return { ...runs[0], ms: median(runs.map(({ ms }) => ms)) }
}

export function inChild<T>(measurement: Measurement, shape: Shape): T {
  return json(
    process.execPath,
    '--import',
    'tsx',
    'bench/child.ts',
    measurement,
    JSON.stringify(shape)
  )
}
