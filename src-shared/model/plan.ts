import type { Assignment, Proven, Solution } from '../proof/proof'
import { fromUnits, toUnits } from './decimal'
import { cellOf, type Inputs } from './table'

/** Tasks that need more than the workers able to do them can give. All numbers are positions. */
export interface Shortfall {
  tasks: number[]
  /** Those who work on these tasks. */
  workers: number[]
  /** Others who could, but whom an earlier shortfall needs. */
  neededElsewhere: number[]
  places: number
  filled: number
}

/** A solution that the checker has passed. Nothing else is shown, stored or exported as a plan. */
export interface Plan extends Solution {
  proven: Proven
  shortfalls: Shortfall[]
}

/** An assignment's cell, rounded as the proof rounds it, so that the cells add up to the total. */
export function cellOfAssignment(inputs: Inputs, plan: Solution, pair: Assignment): number {
  const { decimals } = plan.proof
  return fromUnits(toUnits(cellOf(inputs.rows[pair.worker], pair.task)!, decimals), decimals)
}

export interface Grouped {
  ofWorker: Assignment[][]
  ofTask: Assignment[][]
  /** For each task, how many of its places stay empty. */
  missing: number[]
}

export function groupAssignments({ workers, tasks }: Inputs, assignments: Assignment[]): Grouped {
  const grouped: Grouped = {
    ofWorker: workers.map(() => []),
    ofTask: tasks.map(() => []),
    missing: tasks.map((task) => task.places)
  }
  for (const pair of assignments) {
    grouped.ofWorker[pair.worker].push(pair)
    grouped.ofTask[pair.task].push(pair)
    grouped.missing[pair.task] -= pair.count
  }
  return grouped
}
