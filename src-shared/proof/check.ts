// The independent checker. It rebuilds the problem from the user's inputs and shares no code with
// the solver. docs/proof.md explains why these conditions are enough.
//
// All arithmetic is exact: costs and prices are whole numbers below 2^51, so that a sum of four is
// exact in a double, and everything longer is summed in BigInt.
import { finestDecimals, formatUnits, fromUnits, toUnits } from '../model/decimal'
import { MAX_DECIMALS, MIN_DECIMALS } from '../model/decimal'
import { cellOf, placeCount, type Inputs } from '../model/table'
import type { Assignment, Proof, Solution, Verdict } from './proof'

const LARGEST_UNITS = 2 ** 51

export function check(inputs: Inputs, { assignments, proof }: Solution): Verdict {
  const fault = planFault(inputs, assignments) ?? proofFault(inputs, proof)
  if (fault) return { holds: false, reason: fault }

  const { workers, tasks, rows, rules } = inputs
  const { decimals } = proof
  const sign = rules.goal === 'cost' ? 1 : -1
  const amount = (units: bigint): string => formatUnits(BigInt(sign) * units, decimals)
  const table = sumOverPairs(inputs, proof, sign)

  if (table.pairs === null) return { holds: false, reason: 'The proof has too many decimals.' }
  const finest = finestDecimals(table.largest, Math.min(workers.length, tasks.length))
  if (table.rounded && decimals < finest) {
    return { holds: false, reason: 'The proof rounds the table more than is needed.' }
  }

  let filled = 0
  let total = 0n
  for (const { worker, task, count } of assignments) {
    filled += count
    total += BigInt(count) * BigInt(sign * toUnits(cellOf(rows[worker], task)!, decimals))
  }

  if (proof.cut) {
    const most =
      proof.cut.workers.reduce((sum, worker) => sum + workers[worker].capacity, 0) +
      proof.cut.tasks.reduce((sum, task) => sum + tasks[task].places, 0) +
      table.outsideCut
    if (most !== filled) {
      const reason = `The plan fills ${filled} places, but the proof leaves room for ${most}.`
      return { holds: false, reason }
    }
  }

  const terms = {
    places: BigInt(proof.placePrice) * BigInt(filled),
    workers: -weighted(proof.workerPrices, (worker) => workers[worker].capacity),
    tasks: -weighted(proof.taskPrices, (task) => tasks[task].places),
    pairs: table.pairs
  }
  const bound = terms.places + terms.workers + terms.tasks + terms.pairs
  if (bound !== total) {
    const reason = `The plan's total is ${amount(total)}, but the prices leave room for ${amount(bound)}.`
    return { holds: false, reason }
  }

  return {
    holds: true,
    status: rules.fill === 'all' && filled < placeCount(inputs) ? 'infeasible' : 'optimal',
    filled,
    total: amount(total),
    bound: {
      places: amount(terms.places),
      workers: amount(terms.workers),
      tasks: amount(terms.tasks),
      pairs: amount(terms.pairs)
    },
    rounded: table.rounded
  }
}

/** m(i,j): how often an allowed pair may be used. */
export function pairLimit({ workers, tasks, rules }: Inputs, worker: number, task: number): number {
  return rules.repeats ? Math.min(workers[worker].capacity, tasks[task].places) : 1
}

function planFault(inputs: Inputs, assignments: Assignment[]): string | null {
  const { workers, tasks, rows } = inputs
  const spare = workers.map((worker) => worker.capacity)
  const open = tasks.map((task) => task.places)
  const seen = new Set<number>()
  for (const { worker, task, count } of assignments) {
    if (!isPosition(worker, workers) || !isPosition(task, tasks)) {
      return 'The plan names a worker or task that is not in the table.'
    }
    const who = workers[worker].name
    const what = tasks[task].name
    const pair = worker * tasks.length + task
    if (!Number.isInteger(count) || count < 1) return `${who} takes ${count} places of ${what}.`
    if (cellOf(rows[worker], task) === null) return `${who} cannot do ${what}.`
    if ((spare[worker] -= count) < 0) return `${who} has more places than their capacity.`
    if ((open[task] -= count) < 0) return `${what} has more people than places.`
    if (seen.has(pair) || count > pairLimit(inputs, worker, task)) {
      return `${who} is on ${what} more than once.`
    }
    seen.add(pair)
  }
  return null
}

function proofFault({ workers, tasks, rules }: Inputs, proof: Proof): string | null {
  const { decimals, placePrice, workerPrices, taskPrices, cut } = proof
  const isPrice = (price: number): boolean =>
    Number.isInteger(price) && price >= 0 && price <= LARGEST_UNITS
  if (!Number.isInteger(decimals) || decimals < MIN_DECIMALS || decimals > MAX_DECIMALS) {
    return 'The number of decimals is out of range.'
  }
  if (workerPrices.length !== workers.length || taskPrices.length !== tasks.length) {
    return 'The proof does not have one price for each worker and task.'
  }
  if (![Math.abs(placePrice), ...workerPrices, ...taskPrices].every(isPrice)) {
    return 'A price is negative, too large or not a whole number of units.'
  }
  if (rules.fill === 'worthwhile') {
    return placePrice === 0 && !cut ? null : 'Under "worthwhile" a place has no price and no cut.'
  }
  const inTable =
    cut?.workers.every((worker) => isPosition(worker, workers)) &&
    cut.tasks.every((task) => isPosition(task, tasks))
  return inTable ? null : 'The proof does not show that no plan fills more places.'
}

interface PairSums {
  /** Σ m · min(0, c + u + v − λ), or null if a cost is too large to be summed exactly. */
  pairs: bigint | null
  /** Σ m over the pairs with both ends outside the cut. */
  outsideCut: number
  largest: number
  rounded: boolean
}

/** The one pass over the table. */
function sumOverPairs(inputs: Inputs, proof: Proof, sign: number): PairSums {
  const { decimals, cut } = proof
  const taskPrices = Float64Array.from(proof.taskPrices)
  const workerInCut = new Set(cut?.workers)
  const taskInCut = new Uint8Array(inputs.tasks.length)
  for (const task of cut?.tasks ?? []) taskInCut[task] = 1

  const sums = { pairs: 0n, outsideCut: 0, largest: 0, rounded: false }
  for (const [worker, { tasks, values }] of inputs.rows.entries()) {
    const base = proof.workerPrices[worker] - proof.placePrice
    const outside = !workerInCut.has(worker)
    for (let at = 0; at < tasks.length; at++) {
      const task = tasks[at]
      const units = toUnits(values[at], decimals)
      if (!(Math.abs(units) <= LARGEST_UNITS)) return { ...sums, pairs: null }
      if (fromUnits(units, decimals) !== values[at]) sums.rounded = true
      if (Math.abs(values[at]) > sums.largest) sums.largest = Math.abs(values[at])
      const reduced = sign * units + base + taskPrices[task]
      if (reduced < 0) sums.pairs += BigInt(reduced) * BigInt(pairLimit(inputs, worker, task))
      if (outside && !taskInCut[task]) sums.outsideCut += pairLimit(inputs, worker, task)
    }
  }
  return sums
}

function weighted(prices: number[], weight: (position: number) => number): bigint {
  return prices.reduce((sum, price, at) => sum + BigInt(price) * BigInt(weight(at)), 0n)
}

function isPosition(position: number, list: unknown[]): boolean {
  return Number.isInteger(position) && position >= 0 && position < list.length
}
