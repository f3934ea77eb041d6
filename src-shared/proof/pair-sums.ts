// The checker's one pass over the table. Nearly every pair is an ordinary one that would gain nothing
// at the proof's prices, and whose term is 0. A small loop over plain numbers passes those by, and
// leaves the few others to `pairTerm`.
import { unitFactor } from '../base/decimal'
import { cellOf, type Row } from '../problem/row'
import { LARGEST_UNITS, type PricedProblem } from './priced-problem'
import type { Cut, PriceProof } from './proof'
import { pairTerm } from './terms'

export interface PairSums {
  rank: bigint
  cost: bigint
  /** Whether a usable cell has more digits than the unit. */
  rounded: boolean
}

/** Null if a cost is too far below 0 to be summed exactly. */
export function sumOverPairs(priced: PricedProblem, proof: PriceProof): PairSums | null {
  const { problem, worths, sign, decimals } = priced
  const { rank } = proof
  const ifOpen = (prices: number[]): Float64Array =>
    new Float64Array(
      prices.map((price, task) => (problem.tasks[task].places > 0 ? price : Infinity))
    )
  const scan: Scan = {
    factor: sign * unitFactor(decimals),
    taskPrices: ifOpen(proof.taskPrices),
    taskRanks: rank && ifOpen(worths.map((worth, task) => rank.taskPrices[task] - worth))
  }
  const sums = { rank: 0n, cost: 0n, rounded: false }
  const add = (worker: number, task: number, cell: number): boolean => {
    if (priced.limit({ worker, task }) === 0) return true
    if (!(priced.cellCost(cell) >= -LARGEST_UNITS)) return false
    sums.rounded ||= priced.rounds(sign * cell)
    const term = pairTerm(priced, proof, { worker, task }, cell)
    sums.rank += term.rank
    sums.cost += term.cost
    return true
  }

  for (let worker = 0; worker < problem.rows.length; worker++) {
    if (priced.capacities[worker] === 0) continue
    const row = problem.rows[worker]
    const facts = priced.facts[worker]
    const price = proof.workerPrices[worker] - proof.placePrice
    const ranked = rank?.workerPrices[worker] ?? 0
    for (let at = 0; at < row.tasks.length; at++) {
      // A unit above 1 has no exact factor, so there the loop cannot tell what is whole.
      if (sums.rounded || decimals >= 0)
        at = nextUnusual(row, at, price, ranked, scan, sums.rounded)
      if (at === row.tasks.length) break
      if (!facts.has(row.tasks[at]) && !add(worker, row.tasks[at], row.values[at])) return null
    }
    for (const task of facts.keys()) {
      const cell = cellOf(row, task)
      if (cell !== null && !add(worker, task, cell)) return null
    }
  }
  return sums
}

interface Scan {
  /** From a cell to units of cost. */
  factor: number
  /** Infinite for a task with no places. */
  taskPrices: Float64Array
  taskRanks: Float64Array | undefined
}

/** The next position whose pair may gain, or overflow, or be the first that is rounded. */
function nextUnusual(
  { tasks, values }: Row,
  from: number,
  price: number,
  rank: number,
  { factor, taskPrices, taskRanks }: Scan,
  isRounded: boolean
): number {
  // A pair gains if its cost and prices come to −1 or less. Rounding moves a cost of this size by
  // well under three quarters of a unit, so they can be found without it.
  const ordinary = 2 ** 49
  const nearlyGains = -0.25
  // Adding this and taking it away again leaves the nearest whole number.
  const wholes = 2 ** 52 + 2 ** 51
  const { length } = tasks
  for (let at = from; at < length; at++) {
    const value = values[at]
    let cost = value * factor
    if (Math.abs(cost) <= ordinary) {
      if (!isRounded && (cost + wholes - wholes) / factor !== value) return at
    } else if (cost > 2 * LARGEST_UNITS) cost = LARGEST_UNITS
    else return at
    const task = tasks[at]
    if (taskRanks !== undefined && rank + taskRanks[task] !== 0) {
      if (rank + taskRanks[task] < 0) return at
    } else if (cost + (price + taskPrices[task]) < nearlyGains) return at
  }
  return length
}

/** The most places that the cut leaves room for. */
export function roomInCut(priced: PricedProblem, cut: Cut): number {
  const { rows, tasks, settings } = priced.problem
  const [workerInCut, taskInCut] = [new Set(cut.workers), new Set(cut.tasks)]
  const placesOutside = Int32Array.from(tasks, ({ places }, at) => (taskInCut.has(at) ? 0 : places))
  const anyOutside = placesOutside.some((places) => places > 0)
  let room =
    cut.workers.reduce((sum, worker) => sum + priced.capacities[worker], 0) +
    cut.tasks.reduce((sum, task) => sum + tasks[task].places, 0)
  for (const [worker, row] of rows.entries()) {
    const facts = priced.facts[worker]
    if (workerInCut.has(worker)) {
      for (const [task, { pinned }] of facts) if (taskInCut.has(task)) room -= pinned
    } else if (anyOutside) {
      const most = Math.min(priced.capacities[worker], settings.repeats ? Infinity : 1)
      for (const task of row.tasks) {
        if (placesOutside[task] > 0 && !facts.get(task)?.barred)
          room += Math.min(most, placesOutside[task])
      }
    }
  }
  return room
}
