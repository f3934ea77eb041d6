// Every valid plan of a tiny table, found by trying them all. Shares nothing with the solver.
import { cellsOf } from './tables'

export function allPlans(table) {
  const { workers, tasks, rules } = table
  const pairs = cellsOf(table).flatMap((row, worker) =>
    row.flatMap((cell, task) => (cell === null ? [] : [{ worker, task, cell }]))
  )
  const spare = workers.map((worker) => worker.capacity)
  const open = tasks.map((task) => task.places)
  const plans = []
  const extend = (next, assignments, filled, total) => {
    if (next === pairs.length) return plans.push({ assignments, filled, total })
    const { worker, task, cell } = pairs[next]
    extend(next + 1, assignments, filled, total)
    const most = Math.min(spare[worker], open[task], rules.repeats ? Infinity : 1)
    for (let count = 1; count <= most; count++) {
      spare[worker] -= count
      open[task] -= count
      extend(
        next + 1,
        [...assignments, { worker, task, count }],
        filled + count,
        total + count * cell
      )
      spare[worker] += count
      open[task] += count
    }
  }
  extend(0, [], 0, 0)
  return plans
}

/** Negative if plan `a` is better than plan `b` under the rules. */
export function comparePlans({ goal, fill }, a, b) {
  const fuller = fill === 'worthwhile' ? 0 : b.filled - a.filled
  return fuller || (goal === 'cost' ? a.total - b.total : b.total - a.total)
}

export function bestPlan(table) {
  return allPlans(table).reduce((best, plan) =>
    comparePlans(table.rules, plan, best) < 0 ? plan : best
  )
}
