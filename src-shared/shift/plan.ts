import { fromUnits, toUnits } from '../base/decimal'
import type { Move } from '../problem/moves'
import { eachPeriod, ofPeriod, placesOverShift } from '../problem/periods'
import type { Assignment, Problem } from '../problem/problem'
import { cellOf } from '../problem/row'
import type { PriceProof, Proof, Proven, Solution } from '../proof/proof'
import type { Shortfall } from './shortfall'

/** Another checked plan, as it differs from the one on screen. */
export interface Alternative {
  proven: Proven
  moves: Move[]
  /** The tasks that have fewer people in it, and those that have more. */
  emptied: number[]
  filled: number[]
  /** For "Why not?", where the moves are many: a plan with the pair that takes fewer. */
  smaller?: Alternative
  /** A better one has not been ruled out. */
  isUnproven?: boolean
}

/** A solution that the checker has passed. */
export interface Checked<P extends Proof = Proof> extends Solution<P> {
  proven: Proven
}

/** Nothing else is shown, stored or exported as a plan. */
export interface Plan extends Checked {
  shortfalls: Shortfall[]
}

export type PricedPlan = Checked<PriceProof> & { proven: Required<Pick<Proven, 'bound'>> }

export function isPriced<T extends Pick<Plan, 'proof'>>(plan: T): plan is T & PricedPlan {
  return plan.proof.kind !== 'cases'
}

/** False where an aim is open, or rounding could have hidden a plan that is noticeably better. */
export function isProvenBest({ rounding, open }: Proven): boolean {
  return !rounding?.noticeable && !open
}

/** Whether it is still open that another plan fills more, or more by priority. */
export function mayBeFuller({ open }: Proven): boolean {
  return open?.aim === 'must' || open?.aim === 'needed' || open?.aim === 'filled'
}

/** The amounts to show: the proof's own, or the true ones where rounding could be noticed. */
export function amountsOf(proven: Proven): Pick<Proven, 'total' | 'surcharges'> {
  return proven.rounding?.noticeable ? proven.rounding : proven
}

/** An assignment's cell, rounded just as `amountsOf` is, so that the cells add up to the total. */
export function cellOfAssignment(
  problem: Problem,
  { proof: { decimals }, proven }: Pick<Plan, 'proof' | 'proven'>,
  pair: Assignment
): number {
  const cell = cellOf(problem.rows[pair.worker], pair.task)!
  return proven.rounding?.noticeable ? cell : fromUnits(toUnits(cell, decimals), decimals)
}

export interface Grouped {
  ofWorker: Assignment[][]
  ofTask: Assignment[][]
  /** For each task, how many of its places stay empty, over all periods. */
  missing: number[]
}

export function groupAssignments(problem: Problem, assignments: Assignment[]): Grouped {
  const { workers, tasks } = problem
  const grouped: Grouped = {
    ofWorker: workers.map(() => []),
    ofTask: tasks.map(() => []),
    missing: placesOverShift(problem)
  }
  for (const pair of assignments) {
    grouped.ofWorker[pair.worker].push(pair)
    grouped.ofTask[pair.task].push(pair)
    grouped.missing[pair.task] -= pair.count
  }
  return grouped
}

/** The names of those who have no task: because they are not needed, or because they are out. */
export function withoutTask(
  { workers, day }: Problem,
  { assignments }: Solution
): { free: string[]; absent: string[] } {
  const busy = new Set(assignments.map(({ worker }) => worker))
  const absent = new Set(day?.absent)
  const offStaff = new Set(day?.offStaff)
  return {
    free: workers.flatMap(({ name, capacity }, at) =>
      busy.has(at) || absent.has(at) || capacity === 0 ? [] : name
    ),
    absent: workers.flatMap(({ name }, at) => (absent.has(at) && !offStaff.has(at) ? name : []))
  }
}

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
