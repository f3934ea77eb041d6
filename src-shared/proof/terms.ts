// The terms of the bound. Given the prices, each pair and each worker may choose its count alone;
// no real plan can do better than all of them at their best. Rank comes first, and cost breaks ties.
import type { Pair } from '../problem/problem'
import type { PricedProblem } from './priced-problem'
import type { PriceProof } from './proof'

/** Both are to be minimised: `rank` is minus the worth of what is filled and kept. */
export interface Term {
  count: number
  rank: bigint
  cost: bigint
}

export function pairTerm(priced: PricedProblem, proof: PriceProof, pair: Pair, cell: number): Term {
  const { worker, task } = pair
  const { pinned, kept } = priced.factsOf(pair)
  const limit = priced.limit(pair)
  const cost =
    priced.cost(pair, cell) + proof.workerPrices[worker] + proof.taskPrices[task] - proof.placePrice
  const rank = proof.rank
    ? proof.rank.workerPrices[worker] + proof.rank.taskPrices[task] - priced.worths[task]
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

export function workerTerm(priced: PricedProblem, proof: PriceProof, worker: number): Term {
  const rank = proof.rank?.workerPrices[worker] ?? 0
  const price = proof.workerPrices[worker]
  const { spread } = priced
  // A place is worth taking while the price is more than its surcharge.
  const worthTaking =
    price <= 0 ? 0 : spread === 0 ? Infinity : Number((BigInt(price) - 1n) / BigInt(spread)) + 1
  const wanted = rank === 0 ? worthTaking : rank > 0 ? Infinity : 0
  const count = Math.max(Math.min(wanted, priced.capacities[worker]), priced.pinsOf(worker))
  return {
    count,
    rank: -BigInt(count) * BigInt(rank),
    cost: priced.spreadOf(count) - BigInt(count) * BigInt(price)
  }
}

/** A task's price is never negative, so its best is to be full. */
export function taskTerm({ problem }: PricedProblem, proof: PriceProof, task: number): Term {
  const count = problem.tasks[task].places
  const times = (price: number): bigint => -BigInt(count) * BigInt(price)
  return {
    count,
    rank: times(proof.rank?.taskPrices[task] ?? 0),
    cost: times(proof.taskPrices[task])
  }
}
