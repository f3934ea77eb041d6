// The independent checker. It rebuilds the problem from the user's inputs and shares no code with
// the solver. docs/proof.md explains why these conditions are enough.
//
// All arithmetic is exact: costs and prices are whole numbers below 2^51, so that a sum of four is
// exact in a double, and everything longer is summed in BigInt.
import { finestDecimals, formatUnits, fromUnits, toUnits } from '../model/decimal'
import { cellOf, largestCost, type Inputs } from '../model/table'
import { dayFault, LARGEST_UNITS, planFault, proofFault, unitFault } from './faults'
import { Problem } from './problem'
import type { Assignment, Proof, Solution, Verdict } from './proof'
import { pairTerm, taskTerm, workerTerm, type Term } from './terms'

export function check(inputs: Inputs, { assignments, proof }: Solution): Verdict {
  const refuse = (reason: string): Verdict => ({ holds: false, reason })
  const malformed = dayFault(inputs) ?? unitFault(proof)
  if (malformed) return refuse(malformed)
  const problem = new Problem(inputs, proof.decimals)
  const fault = planFault(problem, assignments) ?? proofFault(inputs, proof)
  if (fault) return refuse(fault)

  const { workers, tasks, rules } = inputs
  const { decimals, cut } = proof
  const amount = (units: bigint): string => formatUnits(BigInt(problem.sign) * units, decimals)
  const table = sumOverPairs(problem, proof)
  if (!table) return refuse('The proof has too many decimals.')
  const finest = finestDecimals(
    largestCost(inputs, table.largest),
    Math.min(workers.length, tasks.length)
  )
  if (table.rounded && decimals < finest)
    return refuse('The proof rounds the table more than is needed.')

  const plan = sumOverPlan(problem, assignments)
  if (cut) {
    const most =
      cut.workers.reduce((sum, worker) => sum + problem.capacities[worker], 0) +
      cut.tasks.reduce((sum, task) => sum + tasks[task].places, 0) +
      table.cutPairs
    if (most !== plan.filled)
      return refuse(`The plan fills ${plan.filled} places, but the proof leaves room for ${most}.`)
  }

  const ofWorkers = sumOf(workers.map((_, worker) => workerTerm(problem, proof, worker)))
  const ofTasks = sumOf(tasks.map((_, task) => taskTerm(problem, proof, task)))
  if (proof.rank && ofWorkers.rank + ofTasks.rank + table.rank !== plan.rank) {
    return refuse('The rank prices leave room for a plan that fills or keeps more.')
  }
  const ofPlaces = BigInt(proof.placePrice) * BigInt(plan.filled)
  const bound = ofPlaces + ofWorkers.cost + ofTasks.cost + table.cost
  const objective = plan.total + plan.surcharges
  if (bound !== objective)
    return refuse(
      `The plan's total is ${amount(objective)}, but the prices leave room for ${amount(bound)}.`
    )

  const optional = new Set(problem.day.optional.filter((task) => !problem.day.must.includes(task)))
  const isShort = tasks.some(
    ({ places }, task) => plan.ofTask[task] < places && !optional.has(task)
  )
  return {
    holds: true,
    status: rules.fill === 'all' && isShort ? 'infeasible' : 'optimal',
    filled: plan.filled,
    kept: plan.kept,
    total: amount(plan.total),
    surcharges: formatUnits(plan.surcharges, decimals),
    bound: {
      places: amount(ofPlaces),
      workers: amount(ofWorkers.cost),
      tasks: amount(ofTasks.cost),
      pairs: amount(table.cost),
      sum: amount(bound)
    },
    rounded: table.rounded
  }
}

export interface PlanSums {
  filled: number
  kept: number
  ofTask: number[]
  rank: bigint
  /** In units of cost. */
  total: bigint
  surcharges: bigint
}

/** The plan must be valid. */
export function sumOverPlan(problem: Problem, assignments: Assignment[]): PlanSums {
  const { workers, tasks, rows } = problem.inputs
  const sums = {
    filled: 0,
    kept: 0,
    ofTask: tasks.map(() => 0),
    rank: 0n,
    total: 0n,
    surcharges: 0n
  }
  const taken = workers.map(() => 0)
  for (const pair of assignments) {
    const { worker, task, count } = pair
    const facts = problem.factsOf(pair)
    sums.filled += count
    sums.kept += Math.min(count, facts.kept)
    sums.ofTask[task] += count
    taken[worker] += count
    sums.rank -= BigInt(count) * BigInt(problem.worths[task])
    sums.total +=
      BigInt(count) * BigInt(problem.sign * toUnits(cellOf(rows[worker], task)!, problem.decimals))
    if (facts.recent) sums.surcharges += BigInt(count) * BigInt(problem.rotation)
  }
  sums.rank -= BigInt(sums.kept)
  for (const count of taken) sums.surcharges += problem.spreadOf(count)
  return sums
}

interface PairSums extends Omit<Term, 'count'> {
  /** The pairs' part of the cut: Σ m outside it, less the pins with both ends inside it. */
  cutPairs: number
  largest: number
  rounded: boolean
}

/** The one pass over the table. Null if a cost is too large to be summed exactly. */
function sumOverPairs(problem: Problem, proof: Proof): PairSums | null {
  const { inputs, day, sign, worths } = problem
  const { decimals, cut, rank } = proof
  const taskPrices = Float64Array.from(proof.taskPrices)
  const taskRanks = Float64Array.from(worths, (worth, task) =>
    rank ? rank.taskPrices[task] - worth : 0
  )
  const workerInCut = new Set(cut?.workers)
  const taskInCut = new Uint8Array(inputs.tasks.length)
  for (const task of cut?.tasks ?? []) taskInCut[task] = 1
  const largestCell = LARGEST_UNITS - problem.rotation
  if (!(Math.max(problem.rotation, problem.spread) <= LARGEST_UNITS)) return null

  const isRounded = (value: number): boolean =>
    fromUnits(toUnits(value, decimals), decimals) !== value
  const sums = {
    rank: 0n,
    cost: 0n,
    cutPairs: 0,
    largest: 0,
    rounded: isRounded(day.rotation) || isRounded(day.spread)
  }
  for (const [worker, { tasks, values }] of inputs.rows.entries()) {
    const base = proof.workerPrices[worker] - proof.placePrice
    const baseRank = rank?.workerPrices[worker] ?? 0
    const facts = problem.facts[worker]
    const inCut = workerInCut.has(worker)
    for (let at = 0; at < tasks.length; at++) {
      const task = tasks[at]
      const units = toUnits(values[at], decimals)
      if (!(Math.abs(units) <= largestCell)) return null
      if (fromUnits(units, decimals) !== values[at]) sums.rounded = true
      if (Math.abs(values[at]) > sums.largest) sums.largest = Math.abs(values[at])
      if (cut && !inCut && !taskInCut[task]) sums.cutPairs += problem.limit({ worker, task })

      // Nearly every pair is an ordinary one that would gain nothing, whose term is 0.
      const ranked = baseRank + taskRanks[task]
      const gains = ranked < 0 || (ranked === 0 && sign * units + base + taskPrices[task] < 0)
      if (!gains && (facts.size === 0 || !facts.has(task))) continue
      const term = pairTerm(problem, proof, { worker, task }, values[at])
      sums.rank += term.rank
      sums.cost += term.cost
      if (inCut && taskInCut[task]) sums.cutPairs -= problem.factsOf({ worker, task }).pinned
    }
  }
  return sums
}

function sumOf(terms: Term[]): Omit<Term, 'count'> {
  return terms.reduce((sum, { rank, cost }) => ({ rank: sum.rank + rank, cost: sum.cost + cost }), {
    rank: 0n,
    cost: 0n
  })
}
