import { fromUnits, toUnits } from '../base/decimal'
import type { Move } from '../problem/moves'
import { placesOverShift } from '../problem/periods'
import type { Assignment, Pair, Problem } from '../problem/problem'
import { cellOf } from '../problem/row'
import type { PriceProof, Proof, Proven, Solution } from '../proof/proof'
import type { DatedPair } from '../table/expiry'

/** Tasks that need more than the workers able to do them can give. All numbers are positions. */
export interface Shortfall {
  tasks: number[]
  /** Those who work on these tasks. */
  workers: number[]
  /** Others who could, but whom an earlier shortfall needs. */
  neededElsewhere: number[]
  places: number
  filled: number
  /** Whether someone who is in could do one of them, but for a pin, a bar or a capacity of 0. */
  isRestricted: boolean
  causes: Cause[]
  remedies: Remedies
  /** Under rules or periods: those of `tasks` whose empty places are meant. */
  empty?: number[]
  /** Exactly where the shift has periods: it holds in each of these, and its counts are of one. */
  periods?: number[]
  /** Its empty places come on top of an earlier shortfall's, on the same task in each of its periods. */
  isFurther?: boolean
  /** Where there are people enough, this is the reason. */
  obstacle?: Obstacle
  /** In place of an obstacle, where loads or times leave all of `tasks` over for one cause. */
  shortage?: Shortage
  /** With either, where a plan that fills more has not been ruled out. */
  isUnproven?: boolean
  /** Where people are lacking, but one could come from a less urgent task. */
  alsoHindered?: Obstacle
}

/** What keeps one person from one more task. */
export const BARRIERS = ['hours', 'area', 'busy', 'room', 'capacity'] as const
export type Barrier = (typeof BARRIERS)[number]

/** `rule` is a position in the day's rules, and amounts are in units of its load. */
export type Shortage = { rule: number } & (
  | { kind: 'outside'; isLate: boolean }
  | { kind: 'tooLarge'; most: number }
  /** `byGap` where one of the tasks has ended, but not the gap after it. */
  | { kind: 'overlap'; time: number; tasks: number; places: number; people: number; byGap: boolean }
  | { kind: 'total'; need: number; have: number }
  /** Each person meets one of the barriers. `area` is a task of it, and `most` the most room left. */
  | { kind: 'blocked'; barriers: Barrier[]; area?: number; most?: number }
)

/** Without `from`, the worker is free. */
export interface Step {
  worker: number
  from?: number
  to: number
}

/** A way to fill a place, and the rules that it would break. If it breaks none, an aim is open. */
export interface Obstacle {
  /** The first step fills the place, and each other one takes over what the one before leaves. */
  chain: Step[]
  /** Where someone is free to take the place: others who are, and would break the same rules. */
  others: number[]
  /** Where the chain is of some of its shortfall's periods. In the rest, the same rules stop another. */
  onlyIn?: number[]
  /** By position in the day's rules. */
  broken: { rule: number; breach: Assignment[] }[]
}

/** Lifting any one cause would fill a place of its shortfall. */
export type Cause =
  | ({ kind: 'pin' | 'bar' } & Pair)
  | ({ kind: 'expiry' } & DatedPair)
  | { kind: 'capacity'; worker: number }

/** Each of these alone would fill a place: an absent worker's return, or a free one learning `skill`. */
export interface Remedies {
  returns: number[]
  skill: number
  learners: number[]
}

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

/** A solution that the checker has passed. Nothing else is shown, stored or exported as a plan. */
export interface Plan<P extends Proof = Proof> extends Solution<P> {
  proven: Proven
  shortfalls: Shortfall[]
}

export type PricedPlan = Plan<PriceProof> & { proven: Required<Pick<Proven, 'bound'>> }

export function isPriced<T extends Pick<Plan, 'proof'>>(
  plan: T
): plan is T & Omit<PricedPlan, 'shortfalls'> {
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
