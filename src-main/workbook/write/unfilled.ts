import { eachPeriod, ofPeriod } from '@shared/problem/periods'
import type { Assignment, Problem } from '@shared/problem/problem'
import { groupAssignments } from '@shared/shift/plan'

export interface Unfilled {
  task: number
  /** Exactly where the shift has periods. */
  period?: number
  missing: number
}

/** By task, and then by period. */
export function unfilledPlaces(problem: Problem, assignments: Assignment[]): Unfilled[] {
  const byPeriod = eachPeriod(problem).map(
    (part, period) => groupAssignments(part, ofPeriod(assignments, period)).missing
  )
  return problem.tasks.flatMap((_, task) =>
    byPeriod.flatMap((missing, period) =>
      missing[task] > 0
        ? { task, missing: missing[task], ...(problem.day?.periods && { period }) }
        : []
    )
  )
}
