// Every valid plan of a tiny table, found by trying them all. Shares nothing with the solver.
import { PLAIN_DAY } from '../problem/problem'
import { cellsOf } from './tables'

export function allPlans(table) {
  const { workers, tasks, settings, day = PLAIN_DAY } = table
  const pairs = cellsOf(table).flatMap((row, worker) =>
    row.flatMap((cell, task) =>
      cell === null || has(day.bars, { worker, task }) ? [] : [{ worker, task, cell }]
    )
  )
  const spare = workers.map((worker, at) => (day.absent.includes(at) ? 0 : worker.capacity))
  const open = tasks.map((task) => task.places)
  const plans = []
  const extend = (next, assignments, filled, total) => {
    if (next === pairs.length) return plans.push({ assignments, filled, total })
    const { worker, task, cell } = pairs[next]
    extend(next + 1, assignments, filled, total)
    const most = Math.min(spare[worker], open[task], settings.repeats ? Infinity : 1)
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
    .filter(({ assignments }) => day.pins.every((pin) => has(assignments, pin)))
    .map((plan) => ({ ...plan, ...onTheDay(day, plan.assignments) }))
}

function has(list, { worker, task }) {
  return list.find((pair) => pair.worker === worker && pair.task === task)
}

function onTheDay(day, assignments) {
  const sum = (of) => assignments.reduce((total, pair) => total + of(pair), 0)
  const taken = new Map()
  let surcharges = sum((pair) => (has(day.recent, pair) ? pair.count * day.rotation : 0))
  for (const { worker, count } of assignments) {
    for (let place = 0; place < count; place++) {
      surcharges += (taken.get(worker) ?? 0) * day.spread
      taken.set(worker, (taken.get(worker) ?? 0) + 1)
    }
  }
  return {
    surcharges,
    must: sum(({ task, count }) => (day.must.includes(task) ? count : 0)),
    wanted: sum(({ task, count }) => (day.optional.includes(task) ? 0 : count)),
    kept: sum((pair) => Math.min(pair.count, has(day.keep ?? [], pair)?.count ?? 0))
  }
}

/** Negative if plan `a` is better than plan `b`: each aim counts only where all before it are equal. */
export function comparePlans({ goal, fill }, a, b) {
  const fuller = fill === 'worthwhile' ? 0 : b.wanted - a.wanted || b.filled - a.filled
  const cheaper =
    (goal === 'cost' ? a.total - b.total : b.total - a.total) + a.surcharges - b.surcharges
  return b.must - a.must || fuller || b.kept - a.kept || cheaper
}

/** Undefined if the pins cannot all hold. */
export function bestPlan(table) {
  return allPlans(table).reduce(
    (best, plan) => (!best || comparePlans(table.settings, plan, best) < 0 ? plan : best),
    undefined
  )
}
