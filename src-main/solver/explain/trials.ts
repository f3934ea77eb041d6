// Advice under rules. A suggestion is made only after a plan that follows it has been built and found
// valid, so advice that is given is true, though some that is true may be missed.
import { inPeriod, ofPeriod, periodCount } from '@shared/problem/periods'
import {
  onDay,
  PLAIN_DAY,
  samePair,
  type Assignment,
  type Pair,
  type Problem
} from '@shared/problem/problem'
import { cellOf, packRow, unpackRow } from '@shared/problem/row'
import { groupsOf } from '@shared/problem/rules/mentions'
import { ruleFault } from '@shared/problem/rules/rule'
import { planFault } from '@shared/proof/valid'
import type { Cause, Remedy } from '@shared/shift/shortfall'
import { expiredPairs } from '@shared/table/expiry'
import { chainsTo, withChain } from './chains'

/** For all trials of one plan, in about the people, tasks and pairs that they read. */
const TRIAL_WORK = 600_000
const MOST_CHAINS = 4

export class Trials {
  private left: number

  constructor(
    private readonly problem: Problem,
    private readonly plan: Assignment[]
  ) {
    const { workers, tasks, day } = problem
    const size =
      periodCount(problem) * (workers.length + tasks.length) +
      plan.length * (1 + (day?.rules?.length ?? 0)) +
      (workers.length * tasks.length) / 20
    this.left = TRIAL_WORK / size
  }

  /** Whether one of the tasks could have one more person in that period. */
  bearOut(remedy: Remedy, tasks: number[], period: number | undefined): boolean {
    const cells = remedy.kind === 'train' ? learnersCells(this.problem) : [0]
    return cells.every(
      (cell) =>
        this.left-- > 0 && this.fills(this.after(remedy, cell), remedy.worker, tasks, period)
    )
  }

  private fills(
    problem: Problem,
    worker: number,
    tasks: number[],
    period: number | undefined
  ): boolean {
    const [part, own] = [inPeriod(problem, period ?? 0), ofPeriod(this.plan, period ?? 0)]
    let tried = 0
    for (const task of tasks) {
      for (const chain of chainsTo(part, own, task, true)) {
        if (!chain.some((step) => step.worker === worker)) continue
        const plan = withChain(this.plan, chain, period)
        // The rules alone are quicker to check, and are what usually fails.
        if (!ruleFault(problem, plan) && !planFault(problem, plan)) return true
        this.left--
        if (++tried === MOST_CHAINS) return false
      }
    }
    return false
  }

  /** `cell` is what a learner gets. */
  private after(remedy: Remedy, cell: number): Problem {
    const { problem } = this
    const { pins, bars, absent } = problem.day ?? PLAIN_DAY
    switch (remedy.kind) {
      case 'call':
        return onDay(problem, { absent: absent.filter((one) => one !== remedy.worker) })
      case 'train':
        return this.withCell(remedy, cell)
      case 'pin':
        return onDay(problem, { pins: pins.filter((pin) => !samePair(pin, remedy)) })
      case 'bar':
        return onDay(problem, { bars: bars.filter((bar) => !samePair(bar, remedy)) })
      case 'expiry':
        return this.withCell(remedy, cellOf(problem.rows[remedy.worker].expired!, remedy.task)!)
      case 'capacity': {
        const worker = { ...problem.workers[remedy.worker], capacity: 1 }
        return { ...problem, workers: problem.workers.with(remedy.worker, worker) }
      }
    }
  }

  private withCell({ worker, task }: Pair, cell: number): Problem {
    const { rows, tasks } = this.problem
    const row = packRow(unpackRow(rows[worker], tasks.length).with(task, cell))
    return { ...this.problem, rows: rows.with(worker, row) }
  }
}

/** Nobody knows what a learner's cell will be. These stand for all that the rules can tell apart. */
function learnersCells({ day }: Problem): number[] {
  const ends = (day?.rules ?? [])
    .flatMap(groupsOf)
    .flatMap(({ group }) => ('cell' in group ? group.cell : []))
  const sorted = [...new Set(ends)].sort((a, b) => a - b)
  if (sorted.length === 0) return [0]
  return sorted.flatMap((end, at) => [end, (end + (sorted[at + 1] ?? end + 2)) / 2])
}

/** All that could be a cause in a plain shift, for a trial to decide. */
export function possibleCauses(problem: Problem): Cause[] {
  const { pins, bars, absent } = problem.day ?? PLAIN_DAY
  const causes: Cause[] = [
    ...bars.map(({ worker, task }) => ({ kind: 'bar' as const, worker, task })),
    ...pins.map(({ worker, task }) => ({ kind: 'pin' as const, worker, task })),
    ...problem.workers.flatMap(({ capacity }, worker) =>
      capacity === 0 ? { kind: 'capacity' as const, worker } : []
    ),
    ...expiredPairs(problem).map((pair) => ({ kind: 'expiry' as const, ...pair }))
  ]
  return causes.filter(({ worker }) => !absent.includes(worker))
}
