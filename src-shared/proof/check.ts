// The independent checker. It rebuilds the problem from the user's inputs and shares no code with
// the solver. docs/proof.md explains why these conditions are enough.
//
// All arithmetic is exact: costs and prices are whole numbers below 2^51, so that a sum of four is
// exact in a double, and everything longer is summed in BigInt.
import { formatUnits, toUnits } from '../model/decimal'
import { cellOf, type Inputs } from '../model/table'
import { dayFault, planFault, proofFault, unitFault } from './faults'
import { roomInCut, sumOverPairs } from './pair-sums'
import { LARGEST_UNITS, Problem } from './problem'
import type { Assignment, PlanSums, Solution, Verdict } from './proof'
import { roundingOf, roundsSurcharges } from './rounding'
import { taskTerm, workerTerm, type Term } from './terms'

/** A proof that holds is about the rounded table: see `rounding` before calling its plan the best. */
export function check(inputs: Inputs, { assignments, proof }: Solution): Verdict {
  const refuse = (reason: string): Verdict => ({ holds: false, reason })
  const malformed = dayFault(inputs) ?? unitFault(proof)
  if (malformed) return refuse(malformed)
  const problem = new Problem(inputs, proof.decimals)
  const fault = planFault(problem, assignments) ?? proofFault(inputs, proof)
  if (fault) return refuse(fault)

  const { workers, tasks, settings } = inputs
  const { decimals, cut } = proof
  const amount = (units: bigint): string => formatUnits(BigInt(problem.sign) * units, decimals)
  const table = sumOverPairs(problem, proof)
  const plan = sumOverPlan(problem, assignments)
  if (!table || plan.largest > LARGEST_UNITS) return refuse('The proof has too many decimals.')
  const rounded = table.rounded || roundsSurcharges(problem)
  const rounding = rounded ? roundingOf(problem, assignments, plan) : undefined
  if (rounding === null) return refuse('The proof rounds the table more than is needed.')

  if (cut) {
    const most = roomInCut(problem, cut)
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
  const status = settings.fill === 'all' && isShort ? 'infeasible' : 'optimal'
  return {
    holds: true,
    status,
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
    rounded,
    ...(rounding && status === 'optimal' && { rounding })
  }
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
    surcharges: 0n,
    rotated: 0n,
    crowded: 0n,
    largest: 0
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
    const cost = problem.cellCost(cellOf(rows[worker], task)!)
    sums.total += BigInt(count) * BigInt(cost)
    sums.largest = Math.max(sums.largest, cost)
    if (facts.recent) sums.rotated += BigInt(count)
  }
  sums.rank -= BigInt(sums.kept)
  for (const count of taken) sums.crowded += BigInt((count * (count - 1)) / 2)
  const charge = (times: bigint, surcharge: number): void => {
    if (times === 0n) return
    const units = toUnits(surcharge, problem.decimals)
    sums.surcharges += times * BigInt(Math.min(units, LARGEST_UNITS))
    sums.largest = Math.max(sums.largest, units)
  }
  charge(sums.rotated, problem.day.rotation)
  charge(sums.crowded, problem.day.spread)
  return sums
}

function sumOf(terms: Term[]): Omit<Term, 'count'> {
  return terms.reduce((sum, { rank, cost }) => ({ rank: sum.rank + rank, cost: sum.cost + cost }), {
    rank: 0n,
    cost: 0n
  })
}
