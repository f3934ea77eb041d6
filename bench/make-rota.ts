// `shiftproof rota` on two threads, beside HiGHS's integer solver on one, with the same time.
import type { RotaProblem } from '@shared/problem/rota/schema'
import { spawnSync } from 'node:child_process'
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join } from 'node:path'
import { readRotaProblem } from '../src-main/cli/rota-file'
import { loadHighs } from '../src-main/solver/search/highs'
import { figure, printRow } from './measure'
import { solvePlainRota } from './plain-rota'
import { siteProblem } from './sites'

const SITES = [
  { people: 15, tasks: 6, weeks: 4, isRuled: false },
  { people: 45, tasks: 22, weeks: 4, isRuled: false },
  { people: 45, tasks: 22, weeks: 4, isRuled: true },
  { people: 150, tasks: 40, weeks: 13, isRuled: false }
]

/** People times days. On the largest site it runs out of memory. */
const MOST_FOR_HIGHS = 10_000

function rangeText({ cost, bound }: { cost: number; bound: number }): string {
  if (cost === Infinity) return 'none'
  return cost === bound ? `${figure(cost)}, best` : `${figure(cost)} ≥ ${figure(bound)}`
}

/** With the seconds from the command's start to its end. */
function ours(file: string, seconds: number): { text: string; seconds: string; empty: number } {
  const started = performance.now()
  const command = ['out/main/cli.js', 'rota', file, '--time-limit', String(seconds), '--json']
  const { stdout } = spawnSync(process.execPath, command, { encoding: 'utf8', maxBuffer: 2 ** 28 })
  const { cost = Infinity, bound = 0, missed = [] } = JSON.parse(stdout)
  return {
    text: rangeText({ cost: Number(cost), bound: Number(bound) }),
    seconds: figure((performance.now() - started) / 1000),
    empty: (missed as { kind: string; by: number }[]).reduce(
      (sum, { kind, by }) => sum + (kind === 'fill' ? by : 0),
      0
    )
  }
}

function compared(file: string, problem: RotaProblem, seconds: number): string[] {
  const own = ours(file, seconds)
  const isTooLarge = problem.workers.length * problem.days > MOST_FOR_HIGHS
  return [
    own.text,
    own.seconds,
    isTooLarge ? 'too large' : rangeText(solvePlainRota(problem, seconds))
  ]
}

export async function benchFill(): Promise<void> {
  await loadHighs()
  const folder = mkdtempSync(join(tmpdir(), 'shiftproof-bench-'))
  printRow(
    ['People × tasks × weeks', 'After 2 s', 'Empty places then', 'After 30 s', 'Took, s', 'HiGHS'],
    true
  )
  try {
    for (const shape of SITES) {
      const [problem, file] = [siteProblem(shape), join(folder, 'site.json')]
      writeFileSync(file, JSON.stringify(problem))
      const first = ours(file, 2)
      const name = `${shape.people} × ${shape.tasks} × ${shape.weeks}${shape.isRuled ? ', with contracts' : ''}`
      printRow([name, first.text, String(first.empty), ...compared(file, problem, 30)])
    }
  } finally {
    rmSync(folder, { recursive: true })
  }
}

export async function benchInstances(): Promise<void> {
  const { ROTA_INSTANCES: folder, ROTA_SECONDS: seconds = '60' } = process.env
  if (!folder)
    return console.log('Set ROTA_INSTANCES to a folder of problems for `shiftproof rota`.')
  await loadHighs()
  printRow(['Instance', 'Ours', 'Took, s', 'HiGHS'], true)
  const names = readdirSync(folder).filter((name) => name.endsWith('.json'))
  for (const name of names.sort(new Intl.Collator('en', { numeric: true }).compare)) {
    const file = join(folder, name)
    printRow([
      basename(name, '.json'),
      ...compared(file, await readRotaProblem(file, []), Number(seconds))
    ])
  }
}
