import type { Assignment } from '../problem/problem'

/** Workers and tasks whose capacities and places, with the pairs outside both, cap every plan. */
export interface Cut {
  workers: number[]
  tasks: number[]
}

/** Prices are whole units of 10^-decimals, and price costs: scores are negated. */
export interface Prices {
  decimals: number
  /** λ, the price of filling one place. */
  placePrice: number
  /** u */
  workerPrices: number[]
  /** v */
  taskPrices: number[]
}

export interface RankPrices {
  workerPrices: number[]
  taskPrices: number[]
}

/** One price for each worker and task. It knows of no rules, so it serves where they cost nothing. */
export type PriceProof = Prices &
  (
    | { kind: 'cut'; cut: Cut; rank?: never }
    /** It does not claim to fill the most places. */
    | { kind: 'worthwhile'; cut?: never; rank?: never }
    /** With priorities, a repair or a spread: more prices bound what a plan fills and keeps. */
    | { kind: 'rank'; rank: RankPrices; cut?: never }
  )

/** In the order in which they count, but that last time's places are kept only after the two loads. */
export const AIMS = ['must', 'needed', 'filled', 'kept', 'heaviest', 'lightest', 'total'] as const
export type Aim = (typeof AIMS)[number]

/** The plans in which a variable is at most `at`, and those in which it is more. */
export interface Split {
  variable: number
  at: number
  low: Case
  high: Case
}

/** Prices of constraints, by ascending position, at which no plan of the case can meet them all. */
export interface Leaf {
  constraints: number[]
  prices: number[]
  /** Each worker takes their best bundle at these prices, and not each pair for itself. */
  bundles?: true
}

export type Case = Split | Leaf

/** Among plans that are as good in the aims before it, none has this aim below `bound`. */
export interface AimProof {
  aim: Aim
  bound: number
  cases: Case
}

/** It ends with the last aim, or with the first whose bound the plan does not meet. */
export interface CaseProof {
  kind: 'cases'
  decimals: number
  aims: AimProof[]
}

/** See docs/proof.md. */
export type Proof = PriceProof | CaseProof

/**
 * What the solver hands to the checker. When `all` cannot be met, the assignments are the best
 * of the fullest plans, and serve as the witness that no plan fills more.
 */
export interface Solution<P extends Proof = Proof> {
  assignments: Assignment[]
  proof: P
}

/** An aim in which some plan may still be better. No plan is better than `bound`. */
export interface OpenAim {
  aim: Aim
  value: string
  bound: string
  /** How far apart they are. Never negative. */
  gap: string
  /** The loads are too fine for bundles, so the bound is the weaker one. */
  isWeak?: true
}

/** What the checker found to be true. Amounts are decimals in the table's own sign and unit. */
export interface Proven {
  holds: true
  /** `optimal` says that there is a plan. `isProvenBest` says whether it is the best. */
  status: 'optimal' | 'infeasible'
  filled: number
  /** In a repair, how many places of the earlier plan stay as they were. */
  kept: number
  /** The cells alone. */
  total: string
  /** For rotation and spread. They add to costs and come off scores. */
  surcharges: string
  /** Of a `PriceProof`: the terms of the bound, and their sum, the total with its surcharges. */
  bound?: { places: string; workers: string; tasks: string; pairs: string; sum: string }
  /** Of a `CaseProof` that is not finished: the first aim that it leaves open. */
  open?: OpenAim
  /** With an `even` rule: the extreme loads, each scaled to a full share. */
  loads?: { heaviest: string; lightest: string }
  /** Those two as the aims count them. Less is better, and loads that are even enough are alike. */
  evenness?: [heaviest: number, lightest: number]
  /** Whether a cell or surcharge that can be in a plan has more digits than the proof's unit. */
  rounded: boolean
  /** Only if so, and there is a plan. The amounts above are then those of the rounded table. */
  rounding?: Rounding
}

/** The plan in the table as it is written. */
export interface Rounding {
  unit: string
  total: string
  surcharges: string
  /** No plan is better by more than this. */
  mostCost: string
  /** If that could be noticed, the number that is to blame. The plan is then not proven best. */
  noticeable: RoundingCause | null
}

export type RoundingCause =
  { kind: 'cell'; worker: number; task: number } | { kind: 'rotation' } | { kind: 'spread' }

export type Verdict = Proven | { holds: false; reason: string }

/** What the checker adds up over a plan. */
export interface PlanSums {
  filled: number
  kept: number
  ofTask: number[]
  rank: bigint
  /** In units of cost. */
  total: bigint
  surcharges: bigint
  /** How often the plan incurs each surcharge. */
  rotated: bigint
  crowded: bigint
  /** The dearest cell or surcharge in it, in units. */
  largest: number
}
