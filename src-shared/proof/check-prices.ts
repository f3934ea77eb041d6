// A proof by one price for each worker and task. The plan must be valid.
//
// All arithmetic is exact: costs and prices are whole numbers below 2^51, so that a sum of four is
// exact in a double, and everything longer is summed in BigInt.
import { formatUnits } from '../base/decimal'
import type { Problem } from '../problem/problem'
import { proofFault } from './faults'
import { roomInCut, sumOverPairs } from './pair-sums'
import { isShort, sumOverPlan } from './plan-sums'
import { LARGEST_UNITS, PricedProblem } from './priced-problem'
import type { PriceProof, Solution, Verdict } from './proof'
import { roundingOf, roundsSurcharges } from './rounding'
import { taskTerm, workerTerm, type Term } from './terms'

export function checkPrices(
  problem: Problem,
  { assignments, proof }: Solution<PriceProof>
): Verdict {
  const refuse = (reason: string): Verdict => ({ holds: false, reason })
  const fault = proofFault(problem, proof)
  if (fault) return refuse(fault)

  const priced = new PricedProblem(problem, proof.decimals)
  const { workers, tasks, settings } = problem
  const { decimals, cut } = proof
  const amount = (units: bigint): string => formatUnits(BigInt(priced.sign) * units, decimals)
  const table = sumOverPairs(priced, proof)
  const plan = sumOverPlan(priced, assignments)
  if (!table || plan.largest > LARGEST_UNITS) return refuse('The proof has too many decimals.')
  const rounded = table.rounded || roundsSurcharges(priced)
  const rounding = rounded ? roundingOf(priced, assignments, plan) : undefined
  if (rounding === null) return refuse('The proof rounds the table more than is needed.')

  if (cut) {
    const most = roomInCut(priced, cut)
    if (most !== plan.filled)
      return refuse(`The plan fills ${plan.filled} places, but the proof leaves room for ${most}.`)
  }

  const ofWorkers = sumOf(workers.map((_, worker) => workerTerm(priced, proof, worker)))
  const ofTasks = sumOf(tasks.map((_, task) => taskTerm(priced, proof, task)))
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

  const status = settings.fill === 'all' && isShort(priced, plan) ? 'infeasible' : 'optimal'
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

function sumOf(terms: Term[]): Omit<Term, 'count'> {
  return terms.reduce((sum, { rank, cost }) => ({ rank: sum.rank + rank, cost: sum.cost + cost }), {
    rank: 0n,
    cost: 0n
  })
}
