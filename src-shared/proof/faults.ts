// What makes a proof malformed. Each function gives the first fault, or null.
import { MAX_DECIMALS, MIN_DECIMALS } from '../base/decimal'
import { isRanked, needsCases, type Problem } from '../problem/problem'
import { LARGEST_UNITS } from './priced-problem'
import type { PriceProof, Proof } from './proof'
import { isPosition } from './valid'

export function unitFault({ decimals }: Proof): string | null {
  const inRange = Number.isInteger(decimals) && decimals >= MIN_DECIMALS && decimals <= MAX_DECIMALS
  return inRange ? null : 'The number of decimals is out of range.'
}

export function proofFault(problem: Problem, proof: PriceProof): string | null {
  const { workers, tasks, settings } = problem
  const { placePrice, cut, rank } = proof
  if (needsCases(problem))
    return 'A shift with periods, or with work to share evenly, needs a proof by cases.'
  if (isRanked(problem) !== Boolean(rank))
    return 'The proof has rank prices where none are needed, or lacks them where they are.'
  const sets = rank ? [proof, rank] : [proof]
  if (
    sets.some(
      ({ workerPrices, taskPrices }) =>
        workerPrices.length !== workers.length || taskPrices.length !== tasks.length
    )
  ) {
    return 'The proof does not have one price for each worker and task.'
  }
  const all = [placePrice, ...sets.flatMap((set) => [...set.workerPrices, ...set.taskPrices])]
  // With rank prices, a worker's prices may have any sign, and a task's rank price comes first.
  const leading = rank
    ? rank.taskPrices.map((price, task) => price || proof.taskPrices[task])
    : [...proof.workerPrices, ...proof.taskPrices]
  if (
    !all.every((price) => Number.isInteger(price) && Math.abs(price) <= LARGEST_UNITS) ||
    leading.some((price) => price < 0)
  ) {
    return 'A price is negative, too large or not a whole number of units.'
  }
  if (rank || settings.fill === 'worthwhile') {
    return placePrice === 0 && !cut
      ? null
      : 'Under "worthwhile" or with rank prices, a place has no price and there is no cut.'
  }
  const inTable =
    cut?.workers.every((worker) => isPosition(worker, workers)) &&
    cut.tasks.every((task) => isPosition(task, tasks))
  return inTable ? null : 'The proof does not show that no plan fills more places.'
}
