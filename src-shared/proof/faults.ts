// What makes a plan invalid, or a proof malformed. Each function gives the first fault, or null.
import { isRanked } from '../model/day'
import { MAX_DECIMALS, MIN_DECIMALS } from '../model/decimal'
import { cellOf, type Inputs } from '../model/table'
import { LARGEST_UNITS, type Problem } from './problem'
import type { Assignment, Proof } from './proof'

export function dayFault({ workers, tasks, rows, day }: Inputs): string | null {
  if (!day) return null
  const pairs = [...day.pins, ...day.bars, ...day.recent, ...(day.keep ?? [])]
  const inTable =
    [...day.absent, ...pairs.map(({ worker }) => worker)].every((worker) =>
      isPosition(worker, workers)
    ) &&
    [...day.must, ...day.optional, ...pairs.map(({ task }) => task)].every((task) =>
      isPosition(task, tasks)
    )
  if (!inTable) return 'The day names a worker or task that is not in the table.'
  if (day.pins.some(({ worker, task }) => cellOf(rows[worker], task) === null))
    return 'A pin is on a pair that is "cannot".'
  const isSound =
    day.rotation >= 0 &&
    day.spread >= 0 &&
    (day.keep ?? []).every(({ count }) => Number.isSafeInteger(count) && count > 0)
  return isSound ? null : 'A surcharge or a kept count is out of range.'
}

export function planFault(problem: Problem, assignments: Assignment[]): string | null {
  const { workers, tasks, rows } = problem.inputs
  const spare = [...problem.capacities]
  const open = tasks.map((task) => task.places)
  const seen = new Set<number>()
  for (const pair of assignments) {
    const { worker, task, count } = pair
    if (!isPosition(worker, workers) || !isPosition(task, tasks)) {
      return 'The plan names a worker or task that is not in the table.'
    }
    const who = workers[worker].name
    const what = tasks[task].name
    if (!Number.isInteger(count) || count < 1) return `${who} takes ${count} places of ${what}.`
    if (cellOf(rows[worker], task) === null) return `${who} cannot do ${what}.`
    if (problem.factsOf(pair).barred) return `${who} is barred from ${what}.`
    if ((spare[worker] -= count) < 0) {
      return problem.day.absent.includes(worker)
        ? `${who} is absent.`
        : `${who} has more places than their capacity.`
    }
    if ((open[task] -= count) < 0) return `${what} has more people than places.`
    if (seen.has(worker * tasks.length + task) || count > problem.limit(pair))
      return `${who} is on ${what} more than once.`
    seen.add(worker * tasks.length + task)
  }
  const ignored = problem.day.pins.find(
    ({ worker, task }) => !seen.has(worker * tasks.length + task)
  )
  return ignored
    ? `${workers[ignored.worker].name} is pinned to ${tasks[ignored.task].name}, but is not on it.`
    : null
}

export function unitFault({ decimals }: Proof): string | null {
  const inRange = Number.isInteger(decimals) && decimals >= MIN_DECIMALS && decimals <= MAX_DECIMALS
  return inRange ? null : 'The number of decimals is out of range.'
}

export function proofFault(inputs: Inputs, proof: Proof): string | null {
  const { workers, tasks, settings } = inputs
  const { placePrice, cut, rank } = proof
  if (isRanked(inputs) !== Boolean(rank))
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

function isPosition(position: number, list: unknown[]): boolean {
  return Number.isInteger(position) && position >= 0 && position < list.length
}
