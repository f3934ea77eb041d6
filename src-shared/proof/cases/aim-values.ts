// The values that the aims take in a valid plan, from the plan itself and not from the program's sums.
// Less is better, so places and the lightest load count as negative.
import { ofPeriod } from '../../problem/periods'
import {
  PLAIN_DAY,
  priorityOf,
  type Assignment,
  type Priority,
  type Problem
} from '../../problem/problem'
import { sumOverPlan } from '../plan-sums'
import type { PricedProblem } from '../priced-problem'
import type { Aim, PlanSums } from '../proof'
import { extremesOf } from './evenness'
import type { Program } from './program'

/** `sums` are over all periods. */
export function aimValues(
  problem: Problem,
  { even }: Program,
  plan: Assignment[],
  sums: PlanSums
): Record<Aim, number> {
  const day = problem.day ?? PLAIN_DAY
  const filledOf = (priority: Priority): number =>
    [...new Set([...day.must, ...day.optional])]
      .filter((task) => priorityOf(day, task) === priority)
      .reduce((sum, task) => sum + sums.ofTask[task], 0)
  const { heaviest = 0, lightest = 0 } = even ? extremesOf(even, problem, plan).counted : {}
  return {
    must: 0 - filledOf('must'),
    needed: filledOf('optional') - sums.filled,
    filled: 0 - sums.filled,
    kept: 0 - sums.kept,
    heaviest,
    lightest: 0 - lightest,
    total: Number(sums.total + sums.surcharges)
  }
}

/** The aims of a valid plan, in their order. */
export function aimsInOrder(
  problem: Problem,
  program: Program,
  problems: PricedProblem[],
  plan: Assignment[]
): number[] {
  const sums = problems.map((one, period) => sumOverPlan(one, ofPeriod(plan, period)))
  const values = aimValues(problem, program, plan, sums.reduce(addSums))
  return program.aims.map(({ aim }) => values[aim])
}

/** Below 0 if the first is better. */
export function compareAims(a: number[], b: number[]): number {
  const first = a.findIndex((value, at) => value !== b[at])
  return first < 0 ? 0 : a[first] - b[first]
}

export function addSums(a: PlanSums, b: PlanSums): PlanSums {
  return {
    filled: a.filled + b.filled,
    kept: a.kept + b.kept,
    ofTask: a.ofTask.map((count, task) => count + b.ofTask[task]),
    rank: a.rank + b.rank,
    total: a.total + b.total,
    surcharges: a.surcharges + b.surcharges,
    rotated: a.rotated + b.rotated,
    crowded: a.crowded + b.crowded,
    largest: Math.max(a.largest, b.largest)
  }
}
