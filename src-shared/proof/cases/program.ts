// A shift as whole-number variables and linear constraints. Every valid plan gives the variables
// values that meet all constraints, so what no such values can do, no plan can. A proof names
// variables and constraints by position: their order is part of the format, in docs/proof-by-cases.md.
import type { Span } from '../../base/clock'
import { decimalsWithin } from '../../base/decimal'
import { counted } from '../../base/names'
import { Refusal } from '../../base/refusal'
import type { Pair } from '../../problem/problem'
import type { Load } from '../../problem/rules/schema'
import type { Aim } from '../proof'

export const PROGRAM_LIMITS = {
  /** Usable pairs, counted in each period. */
  pairs: 100_000,
  /** With the helpers. */
  variables: 300_000,
  /** Terms in all constraints. */
  terms: 3_000_000,
  /** The sum of the pairs' upper limits, so that with `cost` every total is exact in a double. */
  uses: 2_000_000,
  /** In units. */
  cost: 1e9
}

export interface Sum {
  variables: number[]
  factors: number[]
}

/** What a constraint stands for. `rule` is a position among the day's rules. */
export type About = { worker?: number; task?: number; period?: number } & (
  | { kind: 'capacity' | 'places' }
  /** `teams` are the `together` rules whose first members it counts. */
  | { kind: 'helper'; teams?: number[] }
  | { kind: 'rule'; rule: number }
  | { kind: 'aim'; aim: Aim }
)

/** The sum is at most `most`. */
export interface Constraint extends Sum {
  most: number
  about: About
}

/** The least and the most that each variable can be. */
export interface Box {
  lower: number[]
  upper: number[]
}

/** An aim is `step` times its sum, and less is better. */
export interface AimSum extends Sum {
  aim: Aim
  step: number
}

export interface Program extends Box {
  /** The first variables count the places of these. The others are helpers. */
  pairs: (Pair & { period: number })[]
  constraints: Constraint[]
  aims: AimSum[]
  bundles: Bundle[]
  /** For each helper that is 1 exactly when any of some pairs is used, those pairs. */
  indicators: Map<number, number[]>
  /** With its two variables. */
  even?: Evenness & { heaviest: number; lightest: number }
}

/** Variables that share a factor. */
export type Part = [factor: number, variables: number[]]

export const times = (factor: number, variables: number[]): Part => [factor, variables]
export const plus = (variables: number[]): Part => times(1, variables)
export const minus = (variables: number[]): Part => times(-1, variables)

export function sumOfParts(parts: Part[]): Sum {
  const sum: Sum = { variables: [], factors: [] }
  for (const [factor, variables] of parts) {
    if (factor === 0) continue
    for (const variable of variables) {
      sum.variables.push(variable)
      sum.factors.push(factor)
    }
  }
  return sum
}

export function aimSum(aim: Aim, parts: Part[]): AimSum {
  const { variables, factors } = sumOfParts(parts)
  const step = commonDivisor(factors) || 1
  return { aim, step, variables, factors: factors.map((factor) => factor / step) }
}

/** That the aim is at most `value`. */
export function aimAtMost({ aim, step, variables, factors }: AimSum, value: number): Constraint {
  const rest = ((value % step) + step) % step
  return { variables, factors, most: (value - rest) / step, about: { kind: 'aim', aim } }
}

/** 0 if all are. */
export function commonDivisor(numbers: number[]): number {
  let divisor = 0
  for (const number of numbers)
    for (let rest = Math.abs(number); rest > 0;) [divisor, rest] = [rest, divisor % rest]
  return divisor
}

/** The most decimals at which a cost is within the limit. This rule is part of the proof format. */
export function finestForCases(largestMagnitude: number): number {
  return decimalsWithin(largestMagnitude, PROGRAM_LIMITS.cost)
}

export function tooLarge(most: number, noun: string): Refusal {
  return new Refusal(
    `This shift is too large to plan with rules or periods: it has more than ${counted(most, noun)}. Use fewer periods or rules, or divide the table by area.`
  )
}

/** A worker's pairs, each of which is 0 or 1. The lists are by position in `variables`. */
export interface Bundle {
  variables: number[]
  /** In multiples of `unit`, which is in units of load. */
  loads?: { values: number[]; unit: number; most: number }
  /** A load times `times` lies between `per` times these two variables. */
  even?: { heaviest: number; lightest: number; times: number; per: number }
  /** Each pair's area, where −1 goes with any, and for each area the helper that says it is used. */
  areas?: { ofPair: number[]; helpers: number[] }
  spans?: Span[]
  /** The constraints that a bundle stands in for, by position. Only the solver needs them. */
  meets: number[]
}

export interface Evenness {
  load: Load
  /** 0 for those who do not count: they are out, can do nothing, or have no share. */
  shares: number[]
  /** The largest share. */
  full: number
  /** In units of load. */
  step: number
  /** In steps. The heaviest load counts as at least the first, and the lightest as at most the second. */
  enough: [heaviest: number, lightest: number]
  /** In steps: no load is heavier. */
  most: number
}
