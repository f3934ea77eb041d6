// Why places stay empty, and what would fill one. Workers, tasks, periods and rules are positions.
import { inPeriod } from '../problem/periods'
import type { Pair, Problem } from '../problem/problem'
import type { BarrierKind } from '../problem/rules/kind'
import type { DatedPair } from '../table/expiry'

export interface Shortfall {
  /** Those that compete for the same people, and those of them that have an empty place. */
  tasks: number[]
  empty: number[]
  /** Those who work on these tasks. */
  workers: number[]
  places: number
  filled: number
  /** It holds in each of these, and its counts are of one. Null in a shift without periods. */
  periods: number[] | null
  /** Its empty places come on top of an earlier shortfall's. */
  isFurther: boolean
  reason: Reason
  remedies: Remedy[]
}

export type Reason = TooFew | Obstacle | Shortage

export interface TooFew {
  kind: 'too-few'
  /** Others who could do the tasks, but whom an earlier shortfall needs. */
  neededElsewhere: number[]
  /** Whether someone who is in could do one, but for a pin, a bar or a capacity of 0. */
  isRestricted: boolean
  /** What keeps someone on a less urgent task. */
  obstacle: Obstacle | null
}

/** Without `from`, the worker is free. */
export interface Step {
  worker: number
  from?: number
  to: number
}

/** A way to fill a place: one that would break rules, or one that the search has not reached. */
export type Obstacle = {
  /** The first step fills the place, and each other one takes over what the one before leaves. */
  chain: Step[]
  /** Where someone is free to take the place: others who are, and would break the same rules. */
  others: number[]
  /** Where the chain is of only some of its shortfall's periods. In the rest, the same rules stop another. */
  onlyIn: number[] | null
} & ({ kind: 'rules'; rules: number[] } | { kind: 'unfinished' })

/** What a rule on loads or times leaves over. Amounts are in units of its load. */
export type Shortage = { rule: number } & (
  | { kind: 'outside'; isLate: boolean }
  /** `most` is the largest limit, or the most room that anyone has left. */
  | { kind: 'too-large' | 'no-room'; most: number }
  /** `gap` is 0 unless one of the tasks has ended, but not the minutes after it. */
  | { kind: 'overlap'; time: number; tasks: number; places: number; people: number; gap: number }
  | { kind: 'total'; need: number; have: number }
  /** Each person meets one of the barriers. */
  | { kind: 'blocked'; barriers: BarrierKind[]; area: { detail: string; value: string } | null }
)

/** What is the user's own to lift. */
export type Cause =
  | ({ kind: 'pin' | 'bar' } & Pair)
  | ({ kind: 'expiry' } & DatedPair)
  | { kind: 'capacity'; worker: number }

/** Each alone would fill a place: lifting a cause, an absent worker's return, or a free one's new skill. */
export type Remedy = Cause | { kind: 'call'; worker: number } | ({ kind: 'train' } & Pair)

export function isCause(remedy: Remedy): remedy is Cause {
  return remedy.kind !== 'call' && remedy.kind !== 'train'
}

/** The rules that its reason names. */
export function rulesBehind(reason: Reason | null): number[] {
  if (!reason || reason.kind === 'unfinished') return []
  if (reason.kind === 'too-few') return rulesBehind(reason.obstacle)
  return reason.kind === 'rules' ? reason.rules : [reason.rule]
}

/** Those who are out while a shortfall holds. */
export function absentDuring(problem: Problem, { periods }: Shortfall): number[] {
  const [first, ...rest] = (periods ?? [0]).map((at) => inPeriod(problem, at).day?.absent ?? [])
  return first.filter((worker) => rest.every((out) => out.includes(worker)))
}
