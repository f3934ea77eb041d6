// Priorities, repair and an even spread, as one balanced network with two aims.
//
// Rank: a place is worth 3, 2 or 1 by its priority, times more than all that could be kept, and a
// kept place 1 more. The sets of places that can be filled together form a polymatroid, on which any
// weights in this order give the same best sets as filling the levels strictly one after another.
//
//   rows     workers | a relay for each partly kept pair | nobody, who takes what stays empty
//   columns  tasks   | that relay's entrance             | idle, which takes a worker's unused capacity
//
// With a spread, the first unit that idles saves the surcharge on the worker's last place, and each
// further one saves less: a convex cost. A relay caps how many places of a repeated pair count as kept.
import { toUnits } from '@shared/base/decimal'
import { Refusal } from '@shared/base/refusal'
import type { Assignment, Day } from '@shared/problem/problem'
import { cellOf } from '@shared/problem/row'
import type { PriceProof, Solution } from '@shared/proof/proof'
import type { OpenProblem } from '../open-problem'
import { sidesOf } from './flow'
import type { Placement, PlaceOptions } from './place-rows'
import { placeByTwoAims, type Arcs } from './two-aims'

type Arc = [column: number, rank: number, cost: number]

export function solveRanked(
  open: OpenProblem,
  day: Day,
  options: PlaceOptions
): Solution<PriceProof> {
  const { workers, tasks, rows, settings } = open.problem
  const spread = toUnits(day.spread, open.scale.decimals)
  const worths = worthsOf(open, day)
  const { wholly, relays } = keptPairs(open, day)
  const needs = workers.map(({ capacity }, worker) =>
    spread === 0 ? capacity : usableCapacity(open, worker)
  )
  const idle = tasks.length + relays.length
  const total = (counts: number[]): number => counts.reduce((a, b) => a + b, 0)

  const extras = needs.map((need, worker): Arc[] => [
    [idle, 0, 0 - (open.pinned[worker].size + need - 1) * spread]
  ])
  relays.forEach(({ worker, task }, at) => {
    extras[worker].push([tasks.length + at, -worths[task] - 1, cellOf(rows[worker], task)!])
  })

  const capacities = [
    ...tasks.map(({ places }) => places),
    ...relays.map(({ count }) => count),
    // Room for one more than can come, so that nobody is always there and it is free.
    total(needs) + 1
  ]
  if (capacities.length > 2 ** 16)
    throw new Refusal('This plan repeats too many pairs to be repaired.')
  const rowNeeds = [...needs, ...relays.map(({ count }) => count)]
  const nobody = rowNeeds.push(total(capacities) - total(rowNeeds)) - 1
  const sides = sidesOf(rowNeeds, capacities, false)
  sides.rowOnce.fill(0, workers.length)
  if (settings.repeats) sides.columnOnce.fill(0)
  sides.columnOnce[idle] = 0
  const slopes = new Float64Array(rowNeeds.length).fill(spread, 0, workers.length)

  const everyEnd = [...capacities.keys()].filter(
    (column) => column < tasks.length || column === idle
  )
  const arcs = [
    ...rows.map(({ tasks: able, values }, worker) => {
      const own = toArcs(
        extras[worker].sort((a, b) => a[0] - b[0]),
        able.length
      )
      own.columns.set(able)
      own.costs.set(values)
      for (let at = 0; at < able.length; at++) own.ranks[at] = 0 - worths[able[at]]
      for (const task of wholly[worker]) own.ranks[able.indexOf(task)]--
      return own
    }),
    ...relays.map(({ task }, at) =>
      toArcs([
        [task, 0, 0],
        [tasks.length + at, 0, 0]
      ])
    ),
    toArcs(everyEnd.map((column) => [column, 0, 0]))
  ]
  const { links, byRank, byCost } = placeByTwoAims(sides, arcs, slopes, options)

  const assignments = links.flatMap(({ row, column, count }): Assignment[] => {
    if (row >= workers.length || column === idle) return []
    const task = column < tasks.length ? column : relays[column - tasks.length].task
    const isIdle =
      column === task &&
      worths[task] === 0 &&
      !wholly[row].includes(task) &&
      cellOf(rows[row], task) === 0
    return isIdle ? [] : [{ worker: row, task, count }]
  })
  const pricesOf = ({
    rowPrices,
    columnPrices
  }: Placement): { workerPrices: number[]; taskPrices: number[] } => ({
    workerPrices: workers.map((_, worker) => rowPrices[nobody] - rowPrices[worker]),
    taskPrices: tasks.map((_, task) => columnPrices[task] - rowPrices[nobody])
  })
  return {
    assignments,
    proof: {
      kind: 'rank',
      decimals: open.scale.decimals,
      placePrice: 0,
      ...pricesOf(byCost),
      rank: pricesOf(byRank)
    }
  }
}

function worthsOf({ problem }: OpenProblem, { must, optional, keep }: Day): number[] {
  const overKeeping = 1 + (keep ?? []).reduce((sum, { count }) => sum + count, 0)
  const [high, low] = [new Set(must), new Set(optional)]
  return problem.tasks.map((_, task) => {
    if (problem.settings.fill === 'worthwhile') return high.has(task) ? overKeeping : 0
    return (high.has(task) ? 3 : low.has(task) ? 1 : 2) * overKeeping
  })
}

/** For each worker the tasks of which any place would count as kept, and the pairs where only some would. */
function keptPairs(
  { problem, pinned }: OpenProblem,
  { keep }: Day
): { wholly: number[][]; relays: Assignment[] } {
  const { workers, tasks, rows, settings } = problem
  const wholly = workers.map((): number[] => [])
  const relays: Assignment[] = []
  for (const { worker, task, count: had } of keep ?? []) {
    const count = had - Number(pinned[worker].has(task))
    if (count === 0 || cellOf(rows[worker], task) === null) continue
    if (settings.repeats && count < Math.min(workers[worker].capacity, tasks[task].places))
      relays.push({ worker, task, count })
    else wholly[worker].push(task)
  }
  return { wholly, relays }
}

/** Cut to one more than the worker could take, so that no surcharge is larger than it need be. */
function usableCapacity({ problem }: OpenProblem, worker: number): number {
  const { workers, tasks, rows, settings } = problem
  const able = rows[worker].tasks
  const places = settings.repeats
    ? able.reduce((sum, task) => sum + tasks[task].places, 0)
    : able.length
  return Math.min(workers[worker].capacity, places + 1)
}

/** Leaves room for `before` arcs in front. */
function toArcs(list: Arc[], before = 0): Arcs {
  const size = before + list.length
  const arcs = {
    columns: new Uint16Array(size),
    ranks: new Float64Array(size),
    costs: new Float64Array(size)
  }
  list.forEach(([column, rank, cost], at) => {
    arcs.columns[before + at] = column
    arcs.ranks[before + at] = rank
    arcs.costs[before + at] = cost
  })
  return arcs
}
