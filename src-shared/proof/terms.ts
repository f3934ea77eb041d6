// The terms of the bound. Given the prices, each pair and each worker may choose its count alone;
// no real plan can do better than all of them at their best. Rank comes first, and cost breaks ties.
import type { Pair } from '../problem/problem'
import type { Problem } from './priced-problem'
import type { PriceProof } from './proof'

/** Both are to be minimised: `rank` is minus the worth of what is filled and kept. */
export interface Term {
  count: number
  rank: bigint
  cost: bigint
}

export function pairTerm(problem: Problem, proof: PriceProof, pair: Pair, cell: number): Term {
  const { worker, task } = pair
  const { pinned, kept } = problem.factsOf(pair)
  const limit = problem.limit(pair)
  const cost =
    problem.cost(pair, cell) +
    proof.workerPrices[worker] +
    proof.taskPrices[task] -
    proof.placePrice
  const rank = proof.rank
    ? proof.rank.workerPrices[worker] + proof.rank.taskPrices[task] - problem.worths[task]
    : 0
  const gains = (ranked: number): boolean => ranked < 0 || (ranked === 0 && cost < 0)
  const count = gains(rank)
    ? limit
    : gains(rank - 1)
      ? Math.max(Math.min(kept, limit), pinned)
      : pinned
  return {
    count,
    rank: BigInt(count) * BigInt(rank) - BigInt(Math.min(count, kept)),
    cost: BigInt(count) * BigInt(cost)
  }
}

export function workerTerm(problem: Problem, proof: PriceProof, worker: number): Term {
  const rank = proof.rank?.workerPrices[worker] ?? 0
  const price = proof.workerPrices[worker]
  const { spread } = problem
  // A place is worth taking while the price is more than its surcharge.
  const worthTaking =
    price <= 0 ? 0 : spread === 0 ? Infinity : Number((BigInt(price) - 1n) / BigInt(spread)) + 1
  const wanted = rank === 0 ? worthTaking : rank > 0 ? Infinity : 0
  const count = Math.max(Math.min(wanted, problem.capacities[worker]), problem.pinsOf(worker))
  return {
    count,
    rank: -BigInt(count) * BigInt(rank),
    cost: problem.spreadOf(count) - BigInt(count) * BigInt(price)
  }
}

/** A task's price is never negative, so its best is to be full. */
export function taskTerm({ inputs }: Problem, proof: PriceProof, task: number): Term {
  const count = inputs.tasks[task].places
  const times = (price: number): bigint => -BigInt(count) * BigInt(price)
  return {
    count,
    rank: times(proof.rank?.taskPrices[task] ?? 0),
    cost: times(proof.taskPrices[task])
  }
}
