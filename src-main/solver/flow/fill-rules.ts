// Reduces each fill rule to networks in which every row must be placed.
//
// `most` and `all`: the minimum cut splits the table in two independent parts. In one, workers are
// scarce and all are used; in the other, all places are filled and some workers stay free.
// `worthwhile`: every worker is used, with staying idle as one more task that costs nothing.
import type { Assignment, Problem } from '@shared/problem/problem'
import type { PriceProof, Solution } from '@shared/proof/proof'
import { costOf, type Scale } from '../scale'
import { sidesOf } from './flow'
import { minimumCut, type Reached } from './most-places'
import { rowsByTask, rowsByWorker, withIdleColumn } from './network'
import { placeRows, type PlaceOptions } from './place-rows'

export function solveByRule(
  problem: Problem,
  scale: Scale,
  options: PlaceOptions
): Solution<PriceProof> {
  return (problem.settings.fill === 'worthwhile' ? solveWorthwhile : solveFullest)(
    problem,
    scale,
    options
  )
}

function solveWorthwhile(
  problem: Problem,
  scale: Scale,
  options: PlaceOptions
): Solution<PriceProof> {
  const { workers, tasks, rows, settings } = problem
  const capacities = workers.map((worker) => worker.capacity)
  const places = tasks.map((task) => task.places)
  const sides = sidesOf(capacities, places, settings.repeats)
  const { links, rowPrices, columnPrices } = placeRows(
    withIdleColumn({ ...sides, rows, scale }),
    options
  )
  return {
    assignments: links
      .filter((link) => link.cost < 0)
      .map(({ row, column, count }) => ({ worker: row, task: column, count })),
    proof: {
      kind: 'worthwhile',
      decimals: scale.decimals,
      placePrice: 0,
      workerPrices: Array.from(rowPrices, (price) => 0 - price),
      taskPrices: Array.from(columnPrices.subarray(0, tasks.length))
    }
  }
}

function solveFullest(problem: Problem, scale: Scale, options: PlaceOptions): Solution<PriceProof> {
  const { rows, settings } = problem
  const reached = minimumCut(problem)
  const [ampleWorkers, scarceWorkers] = split(reached.workers)
  const [fullTasks, shortTasks] = split(reached.tasks)

  const crossing = crossingPairs(problem, ampleWorkers, reached)
  const capacities = problem.workers.map((worker) => worker.capacity)
  const places = problem.tasks.map((task) => task.places)
  for (const { worker, task } of crossing) {
    capacities[worker]--
    places[task]--
  }

  const scarce = placeRows(
    {
      ...sidesOf(pick(capacities, scarceWorkers), pick(places, shortTasks), settings.repeats),
      rows: rowsByWorker(rows, scarceWorkers, shortTasks),
      scale
    },
    options
  )
  const ample = placeRows(
    {
      ...sidesOf(pick(places, fullTasks), pick(capacities, ampleWorkers), settings.repeats),
      rows: rowsByTask(rows, ampleWorkers, fullTasks),
      scale
    },
    options
  )

  // The price of a row is λ less its row price. These lists hold the prices without the λ.
  const u = new Array<number>(problem.workers.length)
  const v = new Array<number>(problem.tasks.length)
  scarceWorkers.forEach((worker, row) => (u[worker] = -scarce.rowPrices[row]))
  shortTasks.forEach((task, column) => (v[task] = scarce.columnPrices[column]))
  fullTasks.forEach((task, row) => (v[task] = -ample.rowPrices[row]))
  ampleWorkers.forEach((worker, column) => (u[worker] = ample.columnPrices[column]))
  const placePrice = leastPlacePrice(problem, scale, reached, u, v)
  for (const worker of scarceWorkers) u[worker] += placePrice
  for (const task of fullTasks) v[task] += placePrice

  const assignments = crossing.concat(
    scarce.links.map(({ row, column, count }) => ({
      worker: scarceWorkers[row],
      task: shortTasks[column],
      count
    })),
    ample.links.map(({ row, column, count }) => ({
      worker: ampleWorkers[column],
      task: fullTasks[row],
      count
    }))
  )
  const cut = { workers: scarceWorkers, tasks: fullTasks }
  return {
    assignments,
    proof: {
      kind: 'cut',
      decimals: scale.decimals,
      placePrice,
      workerPrices: u,
      taskPrices: v,
      cut
    }
  }
}

/** The pairs from a worker who can be spared to a task that is short. All fullest plans use them. */
function crossingPairs({ rows }: Problem, ampleWorkers: number[], reached: Reached): Assignment[] {
  const pairs: Assignment[] = []
  if (reached.tasks.every(Boolean)) return pairs
  for (const worker of ampleWorkers) {
    for (const task of rows[worker].tasks) {
      if (!reached.tasks[task]) pairs.push({ worker, task, count: 1 })
    }
  }
  return pairs
}

/**
 * The least λ at which no price is negative, the crossing pairs are worth using, and the pairs from
 * a scarce worker to a task that others can fill are not.
 */
function leastPlacePrice(
  { rows }: Problem,
  scale: Scale,
  reached: Reached,
  u: number[],
  v: number[]
): number {
  let least = scale.lowest
  v.forEach((price, task) => reached.tasks[task] && (least = Math.max(least, -price)))
  const hasFull = reached.tasks.includes(true)
  const hasShort = reached.tasks.includes(false)
  rows.forEach(({ tasks, values }, worker) => {
    const isAmple = reached.workers[worker]
    if (!isAmple) least = Math.max(least, -u[worker])
    if (isAmple ? !hasShort : !hasFull) return
    for (let at = 0; at < tasks.length; at++) {
      if (reached.tasks[tasks[at]] === isAmple) continue
      const sum = costOf(values[at], scale.factor) + u[worker] + v[tasks[at]]
      least = Math.max(least, isAmple ? sum : -sum)
    }
  })
  return least
}

function split(flags: boolean[]): [yes: number[], no: number[]] {
  const yes: number[] = []
  const no: number[] = []
  for (let at = 0; at < flags.length; at++) (flags[at] ? yes : no).push(at)
  return [yes, no]
}

function pick(counts: number[], positions: number[]): number[] {
  return positions.map((at) => counts[at])
}
