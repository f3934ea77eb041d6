// What the checker adds up over a plan, which must be valid.
import { toUnits } from '../base/decimal'
import type { Assignment } from '../problem/problem'
import { cellOf } from '../problem/row'
import { LARGEST_UNITS, type PricedProblem } from './priced-problem'
import type { PlanSums } from './proof'

export function sumOverPlan(priced: PricedProblem, assignments: Assignment[]): PlanSums {
  const { workers, tasks, rows } = priced.problem
  const sums = {
    filled: 0,
    kept: 0,
    ofTask: tasks.map(() => 0),
    rank: 0n,
    total: 0n,
    surcharges: 0n,
    rotated: 0n,
    crowded: 0n,
    largest: 0
  }
  const taken = workers.map(() => 0)
  for (const pair of assignments) {
    const { worker, task, count } = pair
    const facts = priced.factsOf(pair)
    sums.filled += count
    sums.kept += Math.min(count, facts.kept)
    sums.ofTask[task] += count
    taken[worker] += count
    sums.rank -= BigInt(count) * BigInt(priced.worths[task])
    const cost = priced.cellCost(cellOf(rows[worker], task)!)
    sums.total += BigInt(count) * BigInt(cost)
    sums.largest = Math.max(sums.largest, cost)
    if (facts.recent) sums.rotated += BigInt(count)
  }
  sums.rank -= BigInt(sums.kept)
  for (const count of taken) sums.crowded += BigInt((count * (count - 1)) / 2)
  const charge = (times: bigint, surcharge: number): void => {
    if (times === 0n) return
    const units = toUnits(surcharge, priced.decimals)
    sums.surcharges += times * BigInt(Math.min(units, LARGEST_UNITS))
    sums.largest = Math.max(sums.largest, units)
  }
  charge(sums.rotated, priced.day.rotation)
  charge(sums.crowded, priced.day.spread)
  return sums
}

/** Whether a place that is not optional stays empty. */
export function isShort({ problem, day }: PricedProblem, { ofTask }: PlanSums): boolean {
  const optional = new Set(day.optional.filter((task) => !day.must.includes(task)))
  return problem.tasks.some(({ places }, task) => ofTask[task] < places && !optional.has(task))
}
